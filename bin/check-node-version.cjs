// Loaded before the bundle, which an old Node cannot parse. The syntax here must stay that of Node 6.
const needed = require('../package.json').engines.node.replace('>=', '');

function asNumber(version) {
  const [major, minor = 0, patch = 0] = version.split('.').map((part) => Number.parseInt(part, 10));
  return major * 1e6 + minor * 1e3 + patch;
}

if (asNumber(process.versions.node) < asNumber(needed)) {
  const problem = `modelwright needs Node ${needed} or later, and ${process.execPath} is ${process.versions.node}.`;
  process.stderr.write(`error: ${problem}\n  Update Node, or set MODELWRIGHT_NODE to the path of a newer one.\n`);
  process.exit(2);
}
