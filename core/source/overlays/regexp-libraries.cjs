// CommonJS and a bundle of its own, so that the first pattern of an overlay can load it without waiting.
exports.RE2JS = require('re2js').RE2JS;
exports.isIRegexp = require('iregexp-check').check;
