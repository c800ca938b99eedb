import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
var __commonJS = (cb, mod) => function __require3() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key2 of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key2) && key2 !== except)
        __defProp(to, key2, { get: () => from[key2], enumerable: !(desc = __getOwnPropDesc(from, key2)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target2) => (target2 = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target2, "default", { value: mod, enumerable: true }) : target2,
  mod
));

// node_modules/yaml/dist/nodes/identity.js
var require_identity = __commonJS({
  "node_modules/yaml/dist/nodes/identity.js"(exports) {
    "use strict";
    var ALIAS = /* @__PURE__ */ Symbol.for("yaml.alias");
    var DOC = /* @__PURE__ */ Symbol.for("yaml.document");
    var MAP = /* @__PURE__ */ Symbol.for("yaml.map");
    var PAIR = /* @__PURE__ */ Symbol.for("yaml.pair");
    var SCALAR3 = /* @__PURE__ */ Symbol.for("yaml.scalar");
    var SEQ = /* @__PURE__ */ Symbol.for("yaml.seq");
    var NODE_TYPE = /* @__PURE__ */ Symbol.for("yaml.node.type");
    var isAlias2 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
    var isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
    var isMap2 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
    var isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
    var isScalar3 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR3;
    var isSeq2 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
    function isCollection(node) {
      if (node && typeof node === "object")
        switch (node[NODE_TYPE]) {
          case MAP:
          case SEQ:
            return true;
        }
      return false;
    }
    function isNode2(node) {
      if (node && typeof node === "object")
        switch (node[NODE_TYPE]) {
          case ALIAS:
          case MAP:
          case SCALAR3:
          case SEQ:
            return true;
        }
      return false;
    }
    var hasAnchor = (node) => (isScalar3(node) || isCollection(node)) && !!node.anchor;
    exports.ALIAS = ALIAS;
    exports.DOC = DOC;
    exports.MAP = MAP;
    exports.NODE_TYPE = NODE_TYPE;
    exports.PAIR = PAIR;
    exports.SCALAR = SCALAR3;
    exports.SEQ = SEQ;
    exports.hasAnchor = hasAnchor;
    exports.isAlias = isAlias2;
    exports.isCollection = isCollection;
    exports.isDocument = isDocument;
    exports.isMap = isMap2;
    exports.isNode = isNode2;
    exports.isPair = isPair;
    exports.isScalar = isScalar3;
    exports.isSeq = isSeq2;
  }
});

// node_modules/yaml/dist/visit.js
var require_visit = __commonJS({
  "node_modules/yaml/dist/visit.js"(exports) {
    "use strict";
    var identity = require_identity();
    var BREAK = /* @__PURE__ */ Symbol("break visit");
    var SKIP = /* @__PURE__ */ Symbol("skip children");
    var REMOVE = /* @__PURE__ */ Symbol("remove node");
    function visit2(node, visitor) {
      const visitor_ = initVisitor(visitor);
      if (identity.isDocument(node)) {
        const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
          node.contents = null;
      } else
        visit_(null, node, visitor_, Object.freeze([]));
    }
    visit2.BREAK = BREAK;
    visit2.SKIP = SKIP;
    visit2.REMOVE = REMOVE;
    function visit_(key2, node, visitor, path2) {
      const ctrl = callVisitor(key2, node, visitor, path2);
      if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key2, path2, ctrl);
        return visit_(key2, ctrl, visitor, path2);
      }
      if (typeof ctrl !== "symbol") {
        if (identity.isCollection(node)) {
          path2 = Object.freeze(path2.concat(node));
          for (let i = 0; i < node.items.length; ++i) {
            const ci = visit_(i, node.items[i], visitor, path2);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              node.items.splice(i, 1);
              i -= 1;
            }
          }
        } else if (identity.isPair(node)) {
          path2 = Object.freeze(path2.concat(node));
          const ck = visit_("key", node.key, visitor, path2);
          if (ck === BREAK)
            return BREAK;
          else if (ck === REMOVE)
            node.key = null;
          const cv = visit_("value", node.value, visitor, path2);
          if (cv === BREAK)
            return BREAK;
          else if (cv === REMOVE)
            node.value = null;
        }
      }
      return ctrl;
    }
    async function visitAsync(node, visitor) {
      const visitor_ = initVisitor(visitor);
      if (identity.isDocument(node)) {
        const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
          node.contents = null;
      } else
        await visitAsync_(null, node, visitor_, Object.freeze([]));
    }
    visitAsync.BREAK = BREAK;
    visitAsync.SKIP = SKIP;
    visitAsync.REMOVE = REMOVE;
    async function visitAsync_(key2, node, visitor, path2) {
      const ctrl = await callVisitor(key2, node, visitor, path2);
      if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key2, path2, ctrl);
        return visitAsync_(key2, ctrl, visitor, path2);
      }
      if (typeof ctrl !== "symbol") {
        if (identity.isCollection(node)) {
          path2 = Object.freeze(path2.concat(node));
          for (let i = 0; i < node.items.length; ++i) {
            const ci = await visitAsync_(i, node.items[i], visitor, path2);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              node.items.splice(i, 1);
              i -= 1;
            }
          }
        } else if (identity.isPair(node)) {
          path2 = Object.freeze(path2.concat(node));
          const ck = await visitAsync_("key", node.key, visitor, path2);
          if (ck === BREAK)
            return BREAK;
          else if (ck === REMOVE)
            node.key = null;
          const cv = await visitAsync_("value", node.value, visitor, path2);
          if (cv === BREAK)
            return BREAK;
          else if (cv === REMOVE)
            node.value = null;
        }
      }
      return ctrl;
    }
    function initVisitor(visitor) {
      if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) {
        return Object.assign({
          Alias: visitor.Node,
          Map: visitor.Node,
          Scalar: visitor.Node,
          Seq: visitor.Node
        }, visitor.Value && {
          Map: visitor.Value,
          Scalar: visitor.Value,
          Seq: visitor.Value
        }, visitor.Collection && {
          Map: visitor.Collection,
          Seq: visitor.Collection
        }, visitor);
      }
      return visitor;
    }
    function callVisitor(key2, node, visitor, path2) {
      if (typeof visitor === "function")
        return visitor(key2, node, path2);
      if (identity.isMap(node))
        return visitor.Map?.(key2, node, path2);
      if (identity.isSeq(node))
        return visitor.Seq?.(key2, node, path2);
      if (identity.isPair(node))
        return visitor.Pair?.(key2, node, path2);
      if (identity.isScalar(node))
        return visitor.Scalar?.(key2, node, path2);
      if (identity.isAlias(node))
        return visitor.Alias?.(key2, node, path2);
      return void 0;
    }
    function replaceNode(key2, path2, node) {
      const parent = path2[path2.length - 1];
      if (identity.isCollection(parent)) {
        parent.items[key2] = node;
      } else if (identity.isPair(parent)) {
        if (key2 === "key")
          parent.key = node;
        else
          parent.value = node;
      } else if (identity.isDocument(parent)) {
        parent.contents = node;
      } else {
        const pt = identity.isAlias(parent) ? "alias" : "scalar";
        throw new Error(`Cannot replace node with ${pt} parent`);
      }
    }
    exports.visit = visit2;
    exports.visitAsync = visitAsync;
  }
});

// node_modules/yaml/dist/doc/directives.js
var require_directives = __commonJS({
  "node_modules/yaml/dist/doc/directives.js"(exports) {
    "use strict";
    var identity = require_identity();
    var visit2 = require_visit();
    var escapeChars = {
      "!": "%21",
      ",": "%2C",
      "[": "%5B",
      "]": "%5D",
      "{": "%7B",
      "}": "%7D"
    };
    var escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
    var Directives = class _Directives {
      constructor(yaml, tags) {
        this.docStart = null;
        this.docEnd = false;
        this.yaml = Object.assign({}, _Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, _Directives.defaultTags, tags);
      }
      clone() {
        const copy = new _Directives(this.yaml, this.tags);
        copy.docStart = this.docStart;
        return copy;
      }
      /**
       * During parsing, get a Directives instance for the current document and
       * update the stream state according to the current version's spec.
       */
      atDocument() {
        const res = new _Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
          case "1.1":
            this.atNextDocument = true;
            break;
          case "1.2":
            this.atNextDocument = false;
            this.yaml = {
              explicit: _Directives.defaultYaml.explicit,
              version: "1.2"
            };
            this.tags = Object.assign({}, _Directives.defaultTags);
            break;
        }
        return res;
      }
      /**
       * @param onError - May be called even if the action was successful
       * @returns `true` on success
       */
      add(line, onError) {
        if (this.atNextDocument) {
          this.yaml = { explicit: _Directives.defaultYaml.explicit, version: "1.1" };
          this.tags = Object.assign({}, _Directives.defaultTags);
          this.atNextDocument = false;
        }
        const parts = line.trim().split(/[ \t]+/);
        const name = parts.shift();
        switch (name) {
          case "%TAG": {
            if (parts.length !== 2) {
              onError(0, "%TAG directive should contain exactly two parts");
              if (parts.length < 2)
                return false;
            }
            const [handle, prefix] = parts;
            this.tags[handle] = prefix;
            return true;
          }
          case "%YAML": {
            this.yaml.explicit = true;
            if (parts.length !== 1) {
              onError(0, "%YAML directive should contain exactly one part");
              return false;
            }
            const [version] = parts;
            if (version === "1.1" || version === "1.2") {
              this.yaml.version = version;
              return true;
            } else {
              const isValid = /^\d+\.\d+$/.test(version);
              onError(6, `Unsupported YAML version ${version}`, isValid);
              return false;
            }
          }
          default:
            onError(0, `Unknown directive ${name}`, true);
            return false;
        }
      }
      /**
       * Resolves a tag, matching handles to those defined in %TAG directives.
       *
       * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
       *   `'!local'` tag, or `null` if unresolvable.
       */
      tagName(source2, onError) {
        if (source2 === "!")
          return "!";
        if (source2[0] !== "!") {
          onError(`Not a valid tag: ${source2}`);
          return null;
        }
        if (source2[1] === "<") {
          const verbatim = source2.slice(2, -1);
          if (verbatim === "!" || verbatim === "!!") {
            onError(`Verbatim tags aren't resolved, so ${source2} is invalid.`);
            return null;
          }
          if (source2[source2.length - 1] !== ">")
            onError("Verbatim tags must end with a >");
          return verbatim;
        }
        const [, handle, suffix] = source2.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
          onError(`The ${source2} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
          try {
            return prefix + decodeURIComponent(suffix);
          } catch (error) {
            onError(String(error));
            return null;
          }
        }
        if (handle === "!")
          return source2;
        onError(`Could not resolve tag: ${source2}`);
        return null;
      }
      /**
       * Given a fully resolved tag, returns its printable string form,
       * taking into account current tag prefixes and defaults.
       */
      tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
          if (tag.startsWith(prefix))
            return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === "!" ? tag : `!<${tag}>`;
      }
      toString(doc) {
        const lines2 = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
          const tags = {};
          visit2.visit(doc.contents, (_key, node) => {
            if (identity.isNode(node) && node.tag)
              tags[node.tag] = true;
          });
          tagNames = Object.keys(tags);
        } else
          tagNames = [];
        for (const [handle, prefix] of tagEntries) {
          if (handle === "!!" && prefix === "tag:yaml.org,2002:")
            continue;
          if (!doc || tagNames.some((tn) => tn.startsWith(prefix)))
            lines2.push(`%TAG ${handle} ${prefix}`);
        }
        return lines2.join("\n");
      }
    };
    Directives.defaultYaml = { explicit: false, version: "1.2" };
    Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
    exports.Directives = Directives;
  }
});

// node_modules/yaml/dist/doc/anchors.js
var require_anchors = __commonJS({
  "node_modules/yaml/dist/doc/anchors.js"(exports) {
    "use strict";
    var identity = require_identity();
    var visit2 = require_visit();
    function anchorIsValid(anchor) {
      if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
        const sa = JSON.stringify(anchor);
        const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
        throw new Error(msg);
      }
      return true;
    }
    function anchorNames(root) {
      const anchors = /* @__PURE__ */ new Set();
      visit2.visit(root, {
        Value(_key, node) {
          if (node.anchor)
            anchors.add(node.anchor);
        }
      });
      return anchors;
    }
    function findNewAnchor(prefix, exclude) {
      for (let i = 1; true; ++i) {
        const name = `${prefix}${i}`;
        if (!exclude.has(name))
          return name;
      }
    }
    function createNodeAnchors(doc, prefix) {
      const aliasObjects = [];
      const sourceObjects = /* @__PURE__ */ new Map();
      let prevAnchors = null;
      return {
        onAnchor: (source2) => {
          aliasObjects.push(source2);
          prevAnchors ?? (prevAnchors = anchorNames(doc));
          const anchor = findNewAnchor(prefix, prevAnchors);
          prevAnchors.add(anchor);
          return anchor;
        },
        /**
         * With circular references, the source node is only resolved after all
         * of its child nodes are. This is why anchors are set only after all of
         * the nodes have been created.
         */
        setAnchors: () => {
          for (const source2 of aliasObjects) {
            const ref2 = sourceObjects.get(source2);
            if (typeof ref2 === "object" && ref2.anchor && (identity.isScalar(ref2.node) || identity.isCollection(ref2.node))) {
              ref2.node.anchor = ref2.anchor;
            } else {
              const error = new Error("Failed to resolve repeated object (this should not happen)");
              error.source = source2;
              throw error;
            }
          }
        },
        sourceObjects
      };
    }
    exports.anchorIsValid = anchorIsValid;
    exports.anchorNames = anchorNames;
    exports.createNodeAnchors = createNodeAnchors;
    exports.findNewAnchor = findNewAnchor;
  }
});

// node_modules/yaml/dist/doc/applyReviver.js
var require_applyReviver = __commonJS({
  "node_modules/yaml/dist/doc/applyReviver.js"(exports) {
    "use strict";
    function applyReviver(reviver, obj, key2, val) {
      if (val && typeof val === "object") {
        if (Array.isArray(val)) {
          for (let i = 0, len = val.length; i < len; ++i) {
            const v0 = val[i];
            const v1 = applyReviver(reviver, val, String(i), v0);
            if (v1 === void 0)
              delete val[i];
            else if (v1 !== v0)
              val[i] = v1;
          }
        } else if (val instanceof Map) {
          for (const k of Array.from(val.keys())) {
            const v0 = val.get(k);
            const v1 = applyReviver(reviver, val, k, v0);
            if (v1 === void 0)
              val.delete(k);
            else if (v1 !== v0)
              val.set(k, v1);
          }
        } else if (val instanceof Set) {
          for (const v0 of Array.from(val)) {
            const v1 = applyReviver(reviver, val, v0, v0);
            if (v1 === void 0)
              val.delete(v0);
            else if (v1 !== v0) {
              val.delete(v0);
              val.add(v1);
            }
          }
        } else {
          for (const [k, v0] of Object.entries(val)) {
            const v1 = applyReviver(reviver, val, k, v0);
            if (v1 === void 0)
              delete val[k];
            else if (v1 !== v0)
              val[k] = v1;
          }
        }
      }
      return reviver.call(obj, key2, val);
    }
    exports.applyReviver = applyReviver;
  }
});

// node_modules/yaml/dist/nodes/toJS.js
var require_toJS = __commonJS({
  "node_modules/yaml/dist/nodes/toJS.js"(exports) {
    "use strict";
    var identity = require_identity();
    function toJS(value, arg, ctx) {
      if (Array.isArray(value))
        return value.map((v, i) => toJS(v, String(i), ctx));
      if (value && typeof value.toJSON === "function") {
        if (!ctx || !identity.hasAnchor(value))
          return value.toJSON(arg, ctx);
        const data = { aliasCount: 0, count: 1, res: void 0 };
        ctx.anchors.set(value, data);
        ctx.onCreate = (res2) => {
          data.res = res2;
          delete ctx.onCreate;
        };
        const res = value.toJSON(arg, ctx);
        if (ctx.onCreate)
          ctx.onCreate(res);
        return res;
      }
      if (typeof value === "bigint" && !ctx?.keep)
        return Number(value);
      return value;
    }
    exports.toJS = toJS;
  }
});

// node_modules/yaml/dist/nodes/Node.js
var require_Node = __commonJS({
  "node_modules/yaml/dist/nodes/Node.js"(exports) {
    "use strict";
    var applyReviver = require_applyReviver();
    var identity = require_identity();
    var toJS = require_toJS();
    var NodeBase = class {
      constructor(type) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: type });
      }
      /** Create a copy of this node.  */
      clone() {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /** A plain JavaScript representation of this node. */
      toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!identity.isDocument(doc))
          throw new TypeError("A document argument is required");
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc,
          keep: true,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS.toJS(this, "", ctx);
        if (typeof onAnchor === "function")
          for (const { count: count2, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count2);
        return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
      }
    };
    exports.NodeBase = NodeBase;
  }
});

// node_modules/yaml/dist/nodes/Alias.js
var require_Alias = __commonJS({
  "node_modules/yaml/dist/nodes/Alias.js"(exports) {
    "use strict";
    var anchors = require_anchors();
    var visit2 = require_visit();
    var identity = require_identity();
    var Node = require_Node();
    var toJS = require_toJS();
    var Alias = class extends Node.NodeBase {
      constructor(source2) {
        super(identity.ALIAS);
        this.source = source2;
        Object.defineProperty(this, "tag", {
          set() {
            throw new Error("Alias nodes cannot have tags");
          }
        });
      }
      /**
       * Resolve the value of this alias within `doc`, finding the last
       * instance of the `source` anchor before this node.
       */
      resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
          throw new ReferenceError("Alias resolution is disabled");
        let nodes;
        if (ctx?.aliasResolveCache) {
          nodes = ctx.aliasResolveCache;
        } else {
          nodes = [];
          visit2.visit(doc, {
            Node: (_key, node) => {
              if (identity.isAlias(node) || identity.hasAnchor(node))
                nodes.push(node);
            }
          });
          if (ctx)
            ctx.aliasResolveCache = nodes;
        }
        let found = void 0;
        for (const node of nodes) {
          if (node === this)
            break;
          if (node.anchor === this.source)
            found = node;
        }
        if (found && ctx) {
          const { anchors: anchors2, doc: doc2, maxAliasCount } = ctx;
          let data = anchors2.get(found);
          if (!data) {
            toJS.toJS(found, null, ctx);
            data = anchors2.get(found);
          }
          if (data?.res === void 0) {
            const msg = "This should not happen: Alias anchor was not resolved?";
            throw new ReferenceError(msg);
          }
          if (maxAliasCount >= 0) {
            data.count += 1;
            if (data.aliasCount === 0)
              data.aliasCount = getAliasCount(doc2, found, anchors2);
            if (data.count * data.aliasCount > maxAliasCount) {
              const msg = "Excessive alias count indicates a resource exhaustion attack";
              throw new ReferenceError(msg);
            }
          }
        }
        return found;
      }
      toJSON(_arg, ctx) {
        if (!ctx)
          return { source: this.source };
        const source2 = this.resolve(ctx.doc, ctx);
        if (!source2) {
          const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
          throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source2).res;
      }
      toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
          anchors.anchorIsValid(this.source);
          if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new Error(msg);
          }
          if (ctx.implicitKey)
            return `${src} `;
        }
        return src;
      }
    };
    function getAliasCount(doc, node, anchors2) {
      if (identity.isAlias(node)) {
        const source2 = node.resolve(doc);
        const anchor = anchors2 && source2 && anchors2.get(source2);
        return anchor ? anchor.count * anchor.aliasCount : 0;
      } else if (identity.isCollection(node)) {
        let count2 = 0;
        for (const item of node.items) {
          const c = getAliasCount(doc, item, anchors2);
          if (c > count2)
            count2 = c;
        }
        return count2;
      } else if (identity.isPair(node)) {
        const kc = getAliasCount(doc, node.key, anchors2);
        const vc = getAliasCount(doc, node.value, anchors2);
        return Math.max(kc, vc);
      }
      return 1;
    }
    exports.Alias = Alias;
  }
});

// node_modules/yaml/dist/nodes/Scalar.js
var require_Scalar = __commonJS({
  "node_modules/yaml/dist/nodes/Scalar.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Node = require_Node();
    var toJS = require_toJS();
    var isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";
    var Scalar = class extends Node.NodeBase {
      constructor(value) {
        super(identity.SCALAR);
        this.value = value;
      }
      toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
      }
      toString() {
        return String(this.value);
      }
    };
    Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
    Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
    Scalar.PLAIN = "PLAIN";
    Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
    Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
    exports.Scalar = Scalar;
    exports.isScalarValue = isScalarValue;
  }
});

// node_modules/yaml/dist/doc/createNode.js
var require_createNode = __commonJS({
  "node_modules/yaml/dist/doc/createNode.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var identity = require_identity();
    var Scalar = require_Scalar();
    var defaultTagPrefix = "tag:yaml.org,2002:";
    function findTagObject(value, tagName, tags) {
      if (tagName) {
        const match = tags.filter((t) => t.tag === tagName);
        const tagObj = match.find((t) => !t.format) ?? match[0];
        if (!tagObj)
          throw new Error(`Tag ${tagName} not found`);
        return tagObj;
      }
      return tags.find((t) => t.identify?.(value) && !t.format);
    }
    function createNode(value, tagName, ctx) {
      if (identity.isDocument(value))
        value = value.contents;
      if (identity.isNode(value))
        return value;
      if (identity.isPair(value)) {
        const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
        map.items.push(value);
        return map;
      }
      if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) {
        value = value.valueOf();
      }
      const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
      let ref2 = void 0;
      if (aliasDuplicateObjects && value && typeof value === "object") {
        ref2 = sourceObjects.get(value);
        if (ref2) {
          ref2.anchor ?? (ref2.anchor = onAnchor(value));
          return new Alias.Alias(ref2.anchor);
        } else {
          ref2 = { anchor: null, node: null };
          sourceObjects.set(value, ref2);
        }
      }
      if (tagName?.startsWith("!!"))
        tagName = defaultTagPrefix + tagName.slice(2);
      let tagObj = findTagObject(value, tagName, schema.tags);
      if (!tagObj) {
        if (value && typeof value.toJSON === "function") {
          value = value.toJSON();
        }
        if (!value || typeof value !== "object") {
          const node2 = new Scalar.Scalar(value);
          if (ref2)
            ref2.node = node2;
          return node2;
        }
        tagObj = value instanceof Map ? schema[identity.MAP] : Symbol.iterator in Object(value) ? schema[identity.SEQ] : schema[identity.MAP];
      }
      if (onTagObj) {
        onTagObj(tagObj);
        delete ctx.onTagObj;
      }
      const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar.Scalar(value);
      if (tagName)
        node.tag = tagName;
      else if (!tagObj.default)
        node.tag = tagObj.tag;
      if (ref2)
        ref2.node = node;
      return node;
    }
    exports.createNode = createNode;
  }
});

// node_modules/yaml/dist/nodes/Collection.js
var require_Collection = __commonJS({
  "node_modules/yaml/dist/nodes/Collection.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var identity = require_identity();
    var Node = require_Node();
    function collectionFromPath(schema, path2, value) {
      let v = value;
      for (let i = path2.length - 1; i >= 0; --i) {
        const k = path2[i];
        if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
          const a = [];
          a[k] = v;
          v = a;
        } else {
          v = /* @__PURE__ */ new Map([[k, v]]);
        }
      }
      return createNode.createNode(v, void 0, {
        aliasDuplicateObjects: false,
        keepUndefined: false,
        onAnchor: () => {
          throw new Error("This should not happen, please report a bug.");
        },
        schema,
        sourceObjects: /* @__PURE__ */ new Map()
      });
    }
    var isEmptyPath = (path2) => path2 == null || typeof path2 === "object" && !!path2[Symbol.iterator]().next().done;
    var Collection = class extends Node.NodeBase {
      constructor(type, schema) {
        super(type);
        Object.defineProperty(this, "schema", {
          value: schema,
          configurable: true,
          enumerable: false,
          writable: true
        });
      }
      /**
       * Create a copy of this collection.
       *
       * @param schema - If defined, overwrites the original's schema
       */
      clone(schema) {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema)
          copy.schema = schema;
        copy.items = copy.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /**
       * Adds a value to the collection. For `!!map` and `!!omap` the value must
       * be a Pair instance or a `{ key, value }` object, which may not have a key
       * that already exists in the map.
       */
      addIn(path2, value) {
        if (isEmptyPath(path2))
          this.add(value);
        else {
          const [key2, ...rest] = path2;
          const node = this.get(key2, true);
          if (identity.isCollection(node))
            node.addIn(rest, value);
          else if (node === void 0 && this.schema)
            this.set(key2, collectionFromPath(this.schema, rest, value));
          else
            throw new Error(`Expected YAML collection at ${key2}. Remaining path: ${rest}`);
        }
      }
      /**
       * Removes a value from the collection.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path2) {
        const [key2, ...rest] = path2;
        if (rest.length === 0)
          return this.delete(key2);
        const node = this.get(key2, true);
        if (identity.isCollection(node))
          return node.deleteIn(rest);
        else
          throw new Error(`Expected YAML collection at ${key2}. Remaining path: ${rest}`);
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path2, keepScalar) {
        const [key2, ...rest] = path2;
        const node = this.get(key2, true);
        if (rest.length === 0)
          return !keepScalar && identity.isScalar(node) ? node.value : node;
        else
          return identity.isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
      }
      hasAllNullValues(allowScalar) {
        return this.items.every((node) => {
          if (!identity.isPair(node))
            return false;
          const n = node.value;
          return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
        });
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       */
      hasIn(path2) {
        const [key2, ...rest] = path2;
        if (rest.length === 0)
          return this.has(key2);
        const node = this.get(key2, true);
        return identity.isCollection(node) ? node.hasIn(rest) : false;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path2, value) {
        const [key2, ...rest] = path2;
        if (rest.length === 0) {
          this.set(key2, value);
        } else {
          const node = this.get(key2, true);
          if (identity.isCollection(node))
            node.setIn(rest, value);
          else if (node === void 0 && this.schema)
            this.set(key2, collectionFromPath(this.schema, rest, value));
          else
            throw new Error(`Expected YAML collection at ${key2}. Remaining path: ${rest}`);
        }
      }
    };
    exports.Collection = Collection;
    exports.collectionFromPath = collectionFromPath;
    exports.isEmptyPath = isEmptyPath;
  }
});

// node_modules/yaml/dist/stringify/stringifyComment.js
var require_stringifyComment = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyComment.js"(exports) {
    "use strict";
    var stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
    function indentComment(comment, indent) {
      if (/^\n+$/.test(comment))
        return comment.substring(1);
      return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
    }
    var lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
    exports.indentComment = indentComment;
    exports.lineComment = lineComment;
    exports.stringifyComment = stringifyComment;
  }
});

// node_modules/yaml/dist/stringify/foldFlowLines.js
var require_foldFlowLines = __commonJS({
  "node_modules/yaml/dist/stringify/foldFlowLines.js"(exports) {
    "use strict";
    var FOLD_FLOW = "flow";
    var FOLD_BLOCK = "block";
    var FOLD_QUOTED = "quoted";
    function foldFlowLines(text2, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
      if (!lineWidth || lineWidth < 0)
        return text2;
      if (lineWidth < minContentWidth)
        minContentWidth = 0;
      const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
      if (text2.length <= endStep)
        return text2;
      const folds = [];
      const escapedFolds = {};
      let end = lineWidth - indent.length;
      if (typeof indentAtStart === "number") {
        if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
          folds.push(0);
        else
          end = lineWidth - indentAtStart;
      }
      let split2 = void 0;
      let prev = void 0;
      let overflow = false;
      let i = -1;
      let escStart = -1;
      let escEnd = -1;
      if (mode === FOLD_BLOCK) {
        i = consumeMoreIndentedLines(text2, i, indent.length);
        if (i !== -1)
          end = i + endStep;
      }
      for (let ch; ch = text2[i += 1]; ) {
        if (mode === FOLD_QUOTED && ch === "\\") {
          escStart = i;
          switch (text2[i + 1]) {
            case "x":
              i += 3;
              break;
            case "u":
              i += 5;
              break;
            case "U":
              i += 9;
              break;
            default:
              i += 1;
          }
          escEnd = i;
        }
        if (ch === "\n") {
          if (mode === FOLD_BLOCK)
            i = consumeMoreIndentedLines(text2, i, indent.length);
          end = i + indent.length + endStep;
          split2 = void 0;
        } else {
          if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
            const next = text2[i + 1];
            if (next && next !== " " && next !== "\n" && next !== "	")
              split2 = i;
          }
          if (i >= end) {
            if (split2) {
              folds.push(split2);
              end = split2 + endStep;
              split2 = void 0;
            } else if (mode === FOLD_QUOTED) {
              while (prev === " " || prev === "	") {
                prev = ch;
                ch = text2[i += 1];
                overflow = true;
              }
              const j = i > escEnd + 1 ? i - 2 : escStart - 1;
              if (escapedFolds[j])
                return text2;
              folds.push(j);
              escapedFolds[j] = true;
              end = j + endStep;
              split2 = void 0;
            } else {
              overflow = true;
            }
          }
        }
        prev = ch;
      }
      if (overflow && onOverflow)
        onOverflow();
      if (folds.length === 0)
        return text2;
      if (onFold)
        onFold();
      let res = text2.slice(0, folds[0]);
      for (let i2 = 0; i2 < folds.length; ++i2) {
        const fold2 = folds[i2];
        const end2 = folds[i2 + 1] || text2.length;
        if (fold2 === 0)
          res = `
${indent}${text2.slice(0, end2)}`;
        else {
          if (mode === FOLD_QUOTED && escapedFolds[fold2])
            res += `${text2[fold2]}\\`;
          res += `
${indent}${text2.slice(fold2 + 1, end2)}`;
        }
      }
      return res;
    }
    function consumeMoreIndentedLines(text2, i, indent) {
      let end = i;
      let start = i + 1;
      let ch = text2[start];
      while (ch === " " || ch === "	") {
        if (i < start + indent) {
          ch = text2[++i];
        } else {
          do {
            ch = text2[++i];
          } while (ch && ch !== "\n");
          end = i;
          start = i + 1;
          ch = text2[start];
        }
      }
      return end;
    }
    exports.FOLD_BLOCK = FOLD_BLOCK;
    exports.FOLD_FLOW = FOLD_FLOW;
    exports.FOLD_QUOTED = FOLD_QUOTED;
    exports.foldFlowLines = foldFlowLines;
  }
});

// node_modules/yaml/dist/stringify/stringifyString.js
var require_stringifyString = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyString.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var foldFlowLines = require_foldFlowLines();
    var getFoldOptions = (ctx, isBlock) => ({
      indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
      lineWidth: ctx.options.lineWidth,
      minContentWidth: ctx.options.minContentWidth
    });
    var containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
    function lineLengthOverLimit(str, lineWidth, indentLength) {
      if (!lineWidth || lineWidth < 0)
        return false;
      const limit = lineWidth - indentLength;
      const strLen = str.length;
      if (strLen <= limit)
        return false;
      for (let i = 0, start = 0; i < strLen; ++i) {
        if (str[i] === "\n") {
          if (i - start > limit)
            return true;
          start = i + 1;
          if (strLen - start <= limit)
            return false;
        }
      }
      return true;
    }
    function doubleQuotedString(value, ctx) {
      const json = JSON.stringify(value);
      if (ctx.options.doubleQuotedAsJSON)
        return json;
      const { implicitKey } = ctx;
      const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
      const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
      let str = "";
      let start = 0;
      for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
        if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
          str += json.slice(start, i) + "\\ ";
          i += 1;
          start = i;
          ch = "\\";
        }
        if (ch === "\\")
          switch (json[i + 1]) {
            case "u":
              {
                str += json.slice(start, i);
                const code2 = json.substr(i + 2, 4);
                switch (code2) {
                  case "0000":
                    str += "\\0";
                    break;
                  case "0007":
                    str += "\\a";
                    break;
                  case "000b":
                    str += "\\v";
                    break;
                  case "001b":
                    str += "\\e";
                    break;
                  case "0085":
                    str += "\\N";
                    break;
                  case "00a0":
                    str += "\\_";
                    break;
                  case "2028":
                    str += "\\L";
                    break;
                  case "2029":
                    str += "\\P";
                    break;
                  default:
                    if (code2.substr(0, 2) === "00")
                      str += "\\x" + code2.substr(2);
                    else
                      str += json.substr(i, 6);
                }
                i += 5;
                start = i + 1;
              }
              break;
            case "n":
              if (implicitKey || json[i + 2] === '"' || json.length < minMultiLineLength) {
                i += 1;
              } else {
                str += json.slice(start, i) + "\n\n";
                while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== '"') {
                  str += "\n";
                  i += 2;
                }
                str += indent;
                if (json[i + 2] === " ")
                  str += "\\";
                i += 1;
                start = i + 1;
              }
              break;
            default:
              i += 1;
          }
      }
      str = start ? str + json.slice(start) : json;
      return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
    }
    function singleQuotedString(value, ctx) {
      if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value))
        return doubleQuotedString(value, ctx);
      const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
      const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&
${indent}`) + "'";
      return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
    }
    function quotedString(value, ctx) {
      const { singleQuote } = ctx.options;
      let qs;
      if (singleQuote === false)
        qs = doubleQuotedString;
      else {
        const hasDouble = value.includes('"');
        const hasSingle = value.includes("'");
        if (hasDouble && !hasSingle)
          qs = singleQuotedString;
        else if (hasSingle && !hasDouble)
          qs = doubleQuotedString;
        else
          qs = singleQuote ? singleQuotedString : doubleQuotedString;
      }
      return qs(value, ctx);
    }
    var blockEndNewlines;
    try {
      blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
    } catch {
      blockEndNewlines = /\n+(?!\n|$)/g;
    }
    function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
      const { blockQuote, commentString, lineWidth } = ctx.options;
      if (!blockQuote || /\n[\t ]+$/.test(value)) {
        return quotedString(value, ctx);
      }
      const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
      const literal4 = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? false : type === Scalar.Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
      if (!value)
        return literal4 ? "|\n" : ">\n";
      let chomp;
      let endStart;
      for (endStart = value.length; endStart > 0; --endStart) {
        const ch = value[endStart - 1];
        if (ch !== "\n" && ch !== "	" && ch !== " ")
          break;
      }
      let end = value.substring(endStart);
      const endNlPos = end.indexOf("\n");
      if (endNlPos === -1) {
        chomp = "-";
      } else if (value === end || endNlPos !== end.length - 1) {
        chomp = "+";
        if (onChompKeep)
          onChompKeep();
      } else {
        chomp = "";
      }
      if (end) {
        value = value.slice(0, -end.length);
        if (end[end.length - 1] === "\n")
          end = end.slice(0, -1);
        end = end.replace(blockEndNewlines, `$&${indent}`);
      }
      let startWithSpace = false;
      let startEnd;
      let startNlPos = -1;
      for (startEnd = 0; startEnd < value.length; ++startEnd) {
        const ch = value[startEnd];
        if (ch === " ")
          startWithSpace = true;
        else if (ch === "\n")
          startNlPos = startEnd;
        else
          break;
      }
      let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
      if (start) {
        value = value.substring(start.length);
        start = start.replace(/\n+/g, `$&${indent}`);
      }
      const indentSize = indent ? "2" : "1";
      let header = (startWithSpace ? indentSize : "") + chomp;
      if (comment) {
        header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
        if (onComment)
          onComment();
      }
      if (!literal4) {
        const foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
        let literalFallback = false;
        const foldOptions = getFoldOptions(ctx, true);
        if (blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED) {
          foldOptions.onOverflow = () => {
            literalFallback = true;
          };
        }
        const body2 = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
        if (!literalFallback)
          return `>${header}
${indent}${body2}`;
      }
      value = value.replace(/\n+/g, `$&${indent}`);
      return `|${header}
${indent}${start}${value}${end}`;
    }
    function plainString(item, ctx, onComment, onChompKeep) {
      const { type, value } = item;
      const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
      if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) {
        return quotedString(value, ctx);
      }
      if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
        return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
      }
      if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value.includes("\n")) {
        return blockString(item, ctx, onComment, onChompKeep);
      }
      if (containsDocumentMarker(value)) {
        if (indent === "") {
          ctx.forceBlockIndent = true;
          return blockString(item, ctx, onComment, onChompKeep);
        } else if (implicitKey && indent === indentStep) {
          return quotedString(value, ctx);
        }
      }
      const str = value.replace(/\n+/g, `$&
${indent}`);
      if (actualString) {
        const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
        const { compat, tags } = ctx.doc.schema;
        if (tags.some(test) || compat?.some(test))
          return quotedString(value, ctx);
      }
      return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
    }
    function stringifyString(item, ctx, onComment, onChompKeep) {
      const { implicitKey, inFlow } = ctx;
      const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
      let { type } = item;
      if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
        if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
          type = Scalar.Scalar.QUOTE_DOUBLE;
      }
      const _stringify = (_type) => {
        switch (_type) {
          case Scalar.Scalar.BLOCK_FOLDED:
          case Scalar.Scalar.BLOCK_LITERAL:
            return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
          case Scalar.Scalar.QUOTE_DOUBLE:
            return doubleQuotedString(ss.value, ctx);
          case Scalar.Scalar.QUOTE_SINGLE:
            return singleQuotedString(ss.value, ctx);
          case Scalar.Scalar.PLAIN:
            return plainString(ss, ctx, onComment, onChompKeep);
          default:
            return null;
        }
      };
      let res = _stringify(type);
      if (res === null) {
        const { defaultKeyType, defaultStringType } = ctx.options;
        const t = implicitKey && defaultKeyType || defaultStringType;
        res = _stringify(t);
        if (res === null)
          throw new Error(`Unsupported default string type ${t}`);
      }
      return res;
    }
    exports.stringifyString = stringifyString;
  }
});

// node_modules/yaml/dist/stringify/stringify.js
var require_stringify = __commonJS({
  "node_modules/yaml/dist/stringify/stringify.js"(exports) {
    "use strict";
    var anchors = require_anchors();
    var identity = require_identity();
    var stringifyComment = require_stringifyComment();
    var stringifyString = require_stringifyString();
    function createStringifyContext(doc, options) {
      const opt = Object.assign({
        blockQuote: true,
        commentString: stringifyComment.stringifyComment,
        defaultKeyType: null,
        defaultStringType: "PLAIN",
        directives: null,
        doubleQuotedAsJSON: false,
        doubleQuotedMinMultiLineLength: 40,
        falseStr: "false",
        flowCollectionPadding: true,
        indentSeq: true,
        lineWidth: 80,
        minContentWidth: 20,
        nullStr: "null",
        simpleKeys: false,
        singleQuote: null,
        trailingComma: false,
        trueStr: "true",
        verifyAliasOrder: true
      }, doc.schema.toStringOptions, options);
      let inFlow;
      switch (opt.collectionStyle) {
        case "block":
          inFlow = false;
          break;
        case "flow":
          inFlow = true;
          break;
        default:
          inFlow = null;
      }
      return {
        anchors: /* @__PURE__ */ new Set(),
        doc,
        flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
        indent: "",
        indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
        inFlow,
        options: opt
      };
    }
    function getTagObject(tags, item) {
      if (item.tag) {
        const match = tags.filter((t) => t.tag === item.tag);
        if (match.length > 0)
          return match.find((t) => t.format === item.format) ?? match[0];
      }
      let tagObj = void 0;
      let obj;
      if (identity.isScalar(item)) {
        obj = item.value;
        let match = tags.filter((t) => t.identify?.(obj));
        if (match.length > 1) {
          const testMatch = match.filter((t) => t.test);
          if (testMatch.length > 0)
            match = testMatch;
        }
        tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
      } else {
        obj = item;
        tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
      }
      if (!tagObj) {
        const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
        throw new Error(`Tag not resolved for ${name} value`);
      }
      return tagObj;
    }
    function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
      if (!doc.directives)
        return "";
      const props = [];
      const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
      if (anchor && anchors.anchorIsValid(anchor)) {
        anchors$1.add(anchor);
        props.push(`&${anchor}`);
      }
      const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
      if (tag)
        props.push(doc.directives.tagString(tag));
      return props.join(" ");
    }
    function stringify3(item, ctx, onComment, onChompKeep) {
      if (identity.isPair(item))
        return item.toString(ctx, onComment, onChompKeep);
      if (identity.isAlias(item)) {
        if (ctx.doc.directives)
          return item.toString(ctx);
        if (ctx.resolvedAliases?.has(item)) {
          throw new TypeError(`Cannot stringify circular structure without alias nodes`);
        } else {
          if (ctx.resolvedAliases)
            ctx.resolvedAliases.add(item);
          else
            ctx.resolvedAliases = /* @__PURE__ */ new Set([item]);
          item = item.resolve(ctx.doc);
        }
      }
      let tagObj = void 0;
      const node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
      tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
      const props = stringifyProps(node, tagObj, ctx);
      if (props.length > 0)
        ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
      const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
      if (!props)
        return str;
      return identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}
${ctx.indent}${str}`;
    }
    exports.createStringifyContext = createStringifyContext;
    exports.stringify = stringify3;
  }
});

// node_modules/yaml/dist/stringify/stringifyPair.js
var require_stringifyPair = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyPair.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var stringify3 = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyPair({ key: key2, value }, ctx, onComment, onChompKeep) {
      const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
      let keyComment = identity.isNode(key2) && key2.comment || null;
      if (simpleKeys) {
        if (keyComment) {
          throw new Error("With simple keys, key nodes cannot have comments");
        }
        if (identity.isCollection(key2) || !identity.isNode(key2) && typeof key2 === "object") {
          const msg = "With simple keys, collection cannot be used as a key value";
          throw new Error(msg);
        }
      }
      let explicitKey = !simpleKeys && (!key2 || keyComment && value == null && !ctx.inFlow || identity.isCollection(key2) || (identity.isScalar(key2) ? key2.type === Scalar.Scalar.BLOCK_FOLDED || key2.type === Scalar.Scalar.BLOCK_LITERAL : typeof key2 === "object"));
      ctx = Object.assign({}, ctx, {
        allNullValues: false,
        implicitKey: !explicitKey && (simpleKeys || !allNullValues),
        indent: indent + indentStep
      });
      let keyCommentDone = false;
      let chompKeep = false;
      let str = stringify3.stringify(key2, ctx, () => keyCommentDone = true, () => chompKeep = true);
      if (!explicitKey && !ctx.inFlow && str.length > 1024) {
        if (simpleKeys)
          throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
        explicitKey = true;
      }
      if (ctx.inFlow) {
        if (allNullValues || value == null) {
          if (keyCommentDone && onComment)
            onComment();
          return str === "" ? "?" : explicitKey ? `? ${str}` : str;
        }
      } else if (allNullValues && !simpleKeys || value == null && explicitKey) {
        str = `? ${str}`;
        if (keyComment && !keyCommentDone) {
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        } else if (chompKeep && onChompKeep)
          onChompKeep();
        return str;
      }
      if (keyCommentDone)
        keyComment = null;
      if (explicitKey) {
        if (keyComment)
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        str = `? ${str}
${indent}:`;
      } else {
        str = `${str}:`;
        if (keyComment)
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
      }
      let vsb, vcb, valueComment;
      if (identity.isNode(value)) {
        vsb = !!value.spaceBefore;
        vcb = value.commentBefore;
        valueComment = value.comment;
      } else {
        vsb = false;
        vcb = null;
        valueComment = null;
        if (value && typeof value === "object")
          value = doc.createNode(value);
      }
      ctx.implicitKey = false;
      if (!explicitKey && !keyComment && identity.isScalar(value))
        ctx.indentAtStart = str.length + 1;
      chompKeep = false;
      if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value) && !value.flow && !value.tag && !value.anchor) {
        ctx.indent = ctx.indent.substring(2);
      }
      let valueCommentDone = false;
      const valueStr = stringify3.stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
      let ws = " ";
      if (keyComment || vsb || vcb) {
        ws = vsb ? "\n" : "";
        if (vcb) {
          const cs = commentString(vcb);
          ws += `
${stringifyComment.indentComment(cs, ctx.indent)}`;
        }
        if (valueStr === "" && !ctx.inFlow) {
          if (ws === "\n" && valueComment)
            ws = "\n\n";
        } else {
          ws += `
${ctx.indent}`;
        }
      } else if (!explicitKey && identity.isCollection(value)) {
        const vs0 = valueStr[0];
        const nl0 = valueStr.indexOf("\n");
        const hasNewline = nl0 !== -1;
        const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
        if (hasNewline || !flow) {
          let hasPropsLine = false;
          if (hasNewline && (vs0 === "&" || vs0 === "!")) {
            let sp0 = valueStr.indexOf(" ");
            if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") {
              sp0 = valueStr.indexOf(" ", sp0 + 1);
            }
            if (sp0 === -1 || nl0 < sp0)
              hasPropsLine = true;
          }
          if (!hasPropsLine)
            ws = `
${ctx.indent}`;
        }
      } else if (valueStr === "" || valueStr[0] === "\n") {
        ws = "";
      }
      str += ws + valueStr;
      if (ctx.inFlow) {
        if (valueCommentDone && onComment)
          onComment();
      } else if (valueComment && !valueCommentDone) {
        str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
      } else if (chompKeep && onChompKeep) {
        onChompKeep();
      }
      return str;
    }
    exports.stringifyPair = stringifyPair;
  }
});

// node_modules/yaml/dist/log.js
var require_log = __commonJS({
  "node_modules/yaml/dist/log.js"(exports) {
    "use strict";
    var node_process = __require("process");
    function debug(logLevel, ...messages) {
      if (logLevel === "debug")
        console.log(...messages);
    }
    function warn(logLevel, warning) {
      if (logLevel === "debug" || logLevel === "warn") {
        if (typeof node_process.emitWarning === "function")
          node_process.emitWarning(warning);
        else
          console.warn(warning);
      }
    }
    exports.debug = debug;
    exports.warn = warn;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/merge.js
var require_merge = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/merge.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var MERGE_KEY = "<<";
    var merge = {
      identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
      default: "key",
      tag: "tag:yaml.org,2002:merge",
      test: /^<<$/,
      resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
      }),
      stringify: () => MERGE_KEY
    };
    var isMergeKey = (ctx, key2) => (merge.identify(key2) || identity.isScalar(key2) && (!key2.type || key2.type === Scalar.Scalar.PLAIN) && merge.identify(key2.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
    function addMergeToJSMap(ctx, map, value) {
      const source2 = resolveAliasValue(ctx, value);
      if (identity.isSeq(source2))
        for (const it of source2.items)
          mergeValue(ctx, map, it);
      else if (Array.isArray(source2))
        for (const it of source2)
          mergeValue(ctx, map, it);
      else
        mergeValue(ctx, map, source2);
    }
    function mergeValue(ctx, map, value) {
      const source2 = resolveAliasValue(ctx, value);
      if (!identity.isMap(source2))
        throw new Error("Merge sources must be maps or map aliases");
      const srcMap = source2.toJSON(null, ctx, Map);
      for (const [key2, value2] of srcMap) {
        if (map instanceof Map) {
          if (!map.has(key2))
            map.set(key2, value2);
        } else if (map instanceof Set) {
          map.add(key2);
        } else if (!Object.prototype.hasOwnProperty.call(map, key2)) {
          Object.defineProperty(map, key2, {
            value: value2,
            writable: true,
            enumerable: true,
            configurable: true
          });
        }
      }
      return map;
    }
    function resolveAliasValue(ctx, value) {
      return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
    }
    exports.addMergeToJSMap = addMergeToJSMap;
    exports.isMergeKey = isMergeKey;
    exports.merge = merge;
  }
});

// node_modules/yaml/dist/nodes/addPairToJSMap.js
var require_addPairToJSMap = __commonJS({
  "node_modules/yaml/dist/nodes/addPairToJSMap.js"(exports) {
    "use strict";
    var log2 = require_log();
    var merge = require_merge();
    var stringify3 = require_stringify();
    var identity = require_identity();
    var toJS = require_toJS();
    function addPairToJSMap(ctx, map, { key: key2, value }) {
      if (identity.isNode(key2) && key2.addToJSMap)
        key2.addToJSMap(ctx, map, value);
      else if (merge.isMergeKey(ctx, key2))
        merge.addMergeToJSMap(ctx, map, value);
      else {
        const jsKey = toJS.toJS(key2, "", ctx);
        if (map instanceof Map) {
          map.set(jsKey, toJS.toJS(value, jsKey, ctx));
        } else if (map instanceof Set) {
          map.add(jsKey);
        } else {
          const stringKey = stringifyKey(key2, jsKey, ctx);
          const jsValue = toJS.toJS(value, stringKey, ctx);
          if (stringKey in map)
            Object.defineProperty(map, stringKey, {
              value: jsValue,
              writable: true,
              enumerable: true,
              configurable: true
            });
          else
            map[stringKey] = jsValue;
        }
      }
      return map;
    }
    function stringifyKey(key2, jsKey, ctx) {
      if (jsKey === null)
        return "";
      if (typeof jsKey !== "object")
        return String(jsKey);
      if (identity.isNode(key2) && ctx?.doc) {
        const strCtx = stringify3.createStringifyContext(ctx.doc, {});
        strCtx.anchors = /* @__PURE__ */ new Set();
        for (const node of ctx.anchors.keys())
          strCtx.anchors.add(node.anchor);
        strCtx.inFlow = true;
        strCtx.inStringifyKey = true;
        const strKey = key2.toString(strCtx);
        if (!ctx.mapKeyWarned) {
          let jsonStr = JSON.stringify(strKey);
          if (jsonStr.length > 40)
            jsonStr = jsonStr.substring(0, 36) + '..."';
          log2.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
          ctx.mapKeyWarned = true;
        }
        return strKey;
      }
      return JSON.stringify(jsKey);
    }
    exports.addPairToJSMap = addPairToJSMap;
  }
});

// node_modules/yaml/dist/nodes/Pair.js
var require_Pair = __commonJS({
  "node_modules/yaml/dist/nodes/Pair.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var stringifyPair = require_stringifyPair();
    var addPairToJSMap = require_addPairToJSMap();
    var identity = require_identity();
    function createPair(key2, value, ctx) {
      const k = createNode.createNode(key2, void 0, ctx);
      const v = createNode.createNode(value, void 0, ctx);
      return new Pair(k, v);
    }
    var Pair = class _Pair {
      constructor(key2, value = null) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
        this.key = key2;
        this.value = value;
      }
      clone(schema) {
        let { key: key2, value } = this;
        if (identity.isNode(key2))
          key2 = key2.clone(schema);
        if (identity.isNode(value))
          value = value.clone(schema);
        return new _Pair(key2, value);
      }
      toJSON(_, ctx) {
        const pair = ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        return addPairToJSMap.addPairToJSMap(ctx, pair, this);
      }
      toString(ctx, onComment, onChompKeep) {
        return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
      }
    };
    exports.Pair = Pair;
    exports.createPair = createPair;
  }
});

// node_modules/yaml/dist/stringify/stringifyCollection.js
var require_stringifyCollection = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyCollection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var stringify3 = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyCollection(collection, ctx, options) {
      const flow = ctx.inFlow ?? collection.flow;
      const stringify4 = flow ? stringifyFlowCollection : stringifyBlockCollection;
      return stringify4(collection, ctx, options);
    }
    function stringifyBlockCollection({ comment, items: items3 }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
      const { indent, options: { commentString } } = ctx;
      const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
      let chompKeep = false;
      const lines2 = [];
      for (let i = 0; i < items3.length; ++i) {
        const item = items3[i];
        let comment2 = null;
        if (identity.isNode(item)) {
          if (!chompKeep && item.spaceBefore)
            lines2.push("");
          addCommentBefore(ctx, lines2, item.commentBefore, chompKeep);
          if (item.comment)
            comment2 = item.comment;
        } else if (identity.isPair(item)) {
          const ik = identity.isNode(item.key) ? item.key : null;
          if (ik) {
            if (!chompKeep && ik.spaceBefore)
              lines2.push("");
            addCommentBefore(ctx, lines2, ik.commentBefore, chompKeep);
          }
        }
        chompKeep = false;
        let str2 = stringify3.stringify(item, itemCtx, () => comment2 = null, () => chompKeep = true);
        if (comment2)
          str2 += stringifyComment.lineComment(str2, itemIndent, commentString(comment2));
        if (chompKeep && comment2)
          chompKeep = false;
        lines2.push(blockItemPrefix + str2);
      }
      let str;
      if (lines2.length === 0) {
        str = flowChars.start + flowChars.end;
      } else {
        str = lines2[0];
        for (let i = 1; i < lines2.length; ++i) {
          const line = lines2[i];
          str += line ? `
${indent}${line}` : "\n";
        }
      }
      if (comment) {
        str += "\n" + stringifyComment.indentComment(commentString(comment), indent);
        if (onComment)
          onComment();
      } else if (chompKeep && onChompKeep)
        onChompKeep();
      return str;
    }
    function stringifyFlowCollection({ items: items3 }, ctx, { flowChars, itemIndent }) {
      const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
      itemIndent += indentStep;
      const itemCtx = Object.assign({}, ctx, {
        indent: itemIndent,
        inFlow: true,
        type: null
      });
      let reqNewline = false;
      let linesAtValue = 0;
      const lines2 = [];
      for (let i = 0; i < items3.length; ++i) {
        const item = items3[i];
        let comment = null;
        if (identity.isNode(item)) {
          if (item.spaceBefore)
            lines2.push("");
          addCommentBefore(ctx, lines2, item.commentBefore, false);
          if (item.comment)
            comment = item.comment;
        } else if (identity.isPair(item)) {
          const ik = identity.isNode(item.key) ? item.key : null;
          if (ik) {
            if (ik.spaceBefore)
              lines2.push("");
            addCommentBefore(ctx, lines2, ik.commentBefore, false);
            if (ik.comment)
              reqNewline = true;
          }
          const iv = identity.isNode(item.value) ? item.value : null;
          if (iv) {
            if (iv.comment)
              comment = iv.comment;
            if (iv.commentBefore)
              reqNewline = true;
          } else if (item.value == null && ik?.comment) {
            comment = ik.comment;
          }
        }
        if (comment)
          reqNewline = true;
        let str = stringify3.stringify(item, itemCtx, () => comment = null);
        reqNewline || (reqNewline = lines2.length > linesAtValue || str.includes("\n"));
        if (i < items3.length - 1) {
          str += ",";
        } else if (ctx.options.trailingComma) {
          if (ctx.options.lineWidth > 0) {
            reqNewline || (reqNewline = lines2.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
          }
          if (reqNewline) {
            str += ",";
          }
        }
        if (comment)
          str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        lines2.push(str);
        linesAtValue = lines2.length;
      }
      const { start, end } = flowChars;
      if (lines2.length === 0) {
        return start + end;
      } else {
        if (!reqNewline) {
          const len = lines2.reduce((sum, line) => sum + line.length + 2, 2);
          reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
        }
        if (reqNewline) {
          let str = start;
          for (const line of lines2)
            str += line ? `
${indentStep}${indent}${line}` : "\n";
          return `${str}
${indent}${end}`;
        } else {
          return `${start}${fcPadding}${lines2.join(" ")}${fcPadding}${end}`;
        }
      }
    }
    function addCommentBefore({ indent, options: { commentString } }, lines2, comment, chompKeep) {
      if (comment && chompKeep)
        comment = comment.replace(/^\n+/, "");
      if (comment) {
        const ic = stringifyComment.indentComment(commentString(comment), indent);
        lines2.push(ic.trimStart());
      }
    }
    exports.stringifyCollection = stringifyCollection;
  }
});

// node_modules/yaml/dist/nodes/YAMLMap.js
var require_YAMLMap = __commonJS({
  "node_modules/yaml/dist/nodes/YAMLMap.js"(exports) {
    "use strict";
    var stringifyCollection = require_stringifyCollection();
    var addPairToJSMap = require_addPairToJSMap();
    var Collection = require_Collection();
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    function findPair(items3, key2) {
      const k = identity.isScalar(key2) ? key2.value : key2;
      for (const it of items3) {
        if (identity.isPair(it)) {
          if (it.key === key2 || it.key === k)
            return it;
          if (identity.isScalar(it.key) && it.key.value === k)
            return it;
        }
      }
      return void 0;
    }
    var YAMLMap = class extends Collection.Collection {
      static get tagName() {
        return "tag:yaml.org,2002:map";
      }
      constructor(schema) {
        super(identity.MAP, schema);
        this.items = [];
      }
      /**
       * A generic collection parsing method that can be extended
       * to other node classes that inherit from YAMLMap
       */
      static from(schema, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map = new this(schema);
        const add = (key2, value) => {
          if (typeof replacer === "function")
            value = replacer.call(obj, key2, value);
          else if (Array.isArray(replacer) && !replacer.includes(key2))
            return;
          if (value !== void 0 || keepUndefined)
            map.items.push(Pair.createPair(key2, value, ctx));
        };
        if (obj instanceof Map) {
          for (const [key2, value] of obj)
            add(key2, value);
        } else if (obj && typeof obj === "object") {
          for (const key2 of Object.keys(obj))
            add(key2, obj[key2]);
        }
        if (typeof schema.sortMapEntries === "function") {
          map.items.sort(schema.sortMapEntries);
        }
        return map;
      }
      /**
       * Adds a value to the collection.
       *
       * @param overwrite - If not set `true`, using a key that is already in the
       *   collection will throw. Otherwise, overwrites the previous value.
       */
      add(pair, overwrite) {
        let _pair;
        if (identity.isPair(pair))
          _pair = pair;
        else if (!pair || typeof pair !== "object" || !("key" in pair)) {
          _pair = new Pair.Pair(pair, pair?.value);
        } else
          _pair = new Pair.Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
          if (!overwrite)
            throw new Error(`Key ${_pair.key} already set`);
          if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value))
            prev.value.value = _pair.value;
          else
            prev.value = _pair.value;
        } else if (sortEntries) {
          const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
          if (i === -1)
            this.items.push(_pair);
          else
            this.items.splice(i, 0, _pair);
        } else {
          this.items.push(_pair);
        }
      }
      delete(key2) {
        const it = findPair(this.items, key2);
        if (!it)
          return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
      }
      get(key2, keepScalar) {
        const it = findPair(this.items, key2);
        const node = it?.value;
        return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? void 0;
      }
      has(key2) {
        return !!findPair(this.items, key2);
      }
      set(key2, value) {
        this.add(new Pair.Pair(key2, value), true);
      }
      /**
       * @param ctx - Conversion context, originally set in Document#toJS()
       * @param {Class} Type - If set, forces the returned collection type
       * @returns Instance of Type, Map, or Object
       */
      toJSON(_, ctx, Type) {
        const map = Type ? new Type() : ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        if (ctx?.onCreate)
          ctx.onCreate(map);
        for (const item of this.items)
          addPairToJSMap.addPairToJSMap(ctx, map, item);
        return map;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        for (const item of this.items) {
          if (!identity.isPair(item))
            throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
          ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection.stringifyCollection(this, ctx, {
          blockItemPrefix: "",
          flowChars: { start: "{", end: "}" },
          itemIndent: ctx.indent || "",
          onChompKeep,
          onComment
        });
      }
    };
    exports.YAMLMap = YAMLMap;
    exports.findPair = findPair;
  }
});

// node_modules/yaml/dist/schema/common/map.js
var require_map = __commonJS({
  "node_modules/yaml/dist/schema/common/map.js"(exports) {
    "use strict";
    var identity = require_identity();
    var YAMLMap = require_YAMLMap();
    var map = {
      collection: "map",
      default: true,
      nodeClass: YAMLMap.YAMLMap,
      tag: "tag:yaml.org,2002:map",
      resolve(map2, onError) {
        if (!identity.isMap(map2))
          onError("Expected a mapping for this tag");
        return map2;
      },
      createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
    };
    exports.map = map;
  }
});

// node_modules/yaml/dist/nodes/YAMLSeq.js
var require_YAMLSeq = __commonJS({
  "node_modules/yaml/dist/nodes/YAMLSeq.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var stringifyCollection = require_stringifyCollection();
    var Collection = require_Collection();
    var identity = require_identity();
    var Scalar = require_Scalar();
    var toJS = require_toJS();
    var YAMLSeq = class extends Collection.Collection {
      static get tagName() {
        return "tag:yaml.org,2002:seq";
      }
      constructor(schema) {
        super(identity.SEQ, schema);
        this.items = [];
      }
      add(value) {
        this.items.push(value);
      }
      /**
       * Removes a value from the collection.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       *
       * @returns `true` if the item was found and removed.
       */
      delete(key2) {
        const idx = asItemIndex(key2);
        if (typeof idx !== "number")
          return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
      }
      get(key2, keepScalar) {
        const idx = asItemIndex(key2);
        if (typeof idx !== "number")
          return void 0;
        const it = this.items[idx];
        return !keepScalar && identity.isScalar(it) ? it.value : it;
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       */
      has(key2) {
        const idx = asItemIndex(key2);
        return typeof idx === "number" && idx < this.items.length;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       *
       * If `key` does not contain a representation of an integer, this will throw.
       * It may be wrapped in a `Scalar`.
       */
      set(key2, value) {
        const idx = asItemIndex(key2);
        if (typeof idx !== "number")
          throw new Error(`Expected a valid index, not ${key2}.`);
        const prev = this.items[idx];
        if (identity.isScalar(prev) && Scalar.isScalarValue(value))
          prev.value = value;
        else
          this.items[idx] = value;
      }
      toJSON(_, ctx) {
        const seq = [];
        if (ctx?.onCreate)
          ctx.onCreate(seq);
        let i = 0;
        for (const item of this.items)
          seq.push(toJS.toJS(item, String(i++), ctx));
        return seq;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        return stringifyCollection.stringifyCollection(this, ctx, {
          blockItemPrefix: "- ",
          flowChars: { start: "[", end: "]" },
          itemIndent: (ctx.indent || "") + "  ",
          onChompKeep,
          onComment
        });
      }
      static from(schema, obj, ctx) {
        const { replacer } = ctx;
        const seq = new this(schema);
        if (obj && Symbol.iterator in Object(obj)) {
          let i = 0;
          for (let it of obj) {
            if (typeof replacer === "function") {
              const key2 = obj instanceof Set ? it : String(i++);
              it = replacer.call(obj, key2, it);
            }
            seq.items.push(createNode.createNode(it, void 0, ctx));
          }
        }
        return seq;
      }
    };
    function asItemIndex(key2) {
      let idx = identity.isScalar(key2) ? key2.value : key2;
      if (idx && typeof idx === "string")
        idx = Number(idx);
      return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
    }
    exports.YAMLSeq = YAMLSeq;
  }
});

// node_modules/yaml/dist/schema/common/seq.js
var require_seq = __commonJS({
  "node_modules/yaml/dist/schema/common/seq.js"(exports) {
    "use strict";
    var identity = require_identity();
    var YAMLSeq = require_YAMLSeq();
    var seq = {
      collection: "seq",
      default: true,
      nodeClass: YAMLSeq.YAMLSeq,
      tag: "tag:yaml.org,2002:seq",
      resolve(seq2, onError) {
        if (!identity.isSeq(seq2))
          onError("Expected a sequence for this tag");
        return seq2;
      },
      createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
    };
    exports.seq = seq;
  }
});

// node_modules/yaml/dist/schema/common/string.js
var require_string = __commonJS({
  "node_modules/yaml/dist/schema/common/string.js"(exports) {
    "use strict";
    var stringifyString = require_stringifyString();
    var string3 = {
      identify: (value) => typeof value === "string",
      default: true,
      tag: "tag:yaml.org,2002:str",
      resolve: (str) => str,
      stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
      }
    };
    exports.string = string3;
  }
});

// node_modules/yaml/dist/schema/common/null.js
var require_null = __commonJS({
  "node_modules/yaml/dist/schema/common/null.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var nullTag = {
      identify: (value) => value == null,
      createNode: () => new Scalar.Scalar(null),
      default: true,
      tag: "tag:yaml.org,2002:null",
      test: /^(?:~|[Nn]ull|NULL)?$/,
      resolve: () => new Scalar.Scalar(null),
      stringify: ({ source: source2 }, ctx) => typeof source2 === "string" && nullTag.test.test(source2) ? source2 : ctx.options.nullStr
    };
    exports.nullTag = nullTag;
  }
});

// node_modules/yaml/dist/schema/core/bool.js
var require_bool = __commonJS({
  "node_modules/yaml/dist/schema/core/bool.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var boolTag = {
      identify: (value) => typeof value === "boolean",
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
      resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
      stringify({ source: source2, value }, ctx) {
        if (source2 && boolTag.test.test(source2)) {
          const sv = source2[0] === "t" || source2[0] === "T";
          if (value === sv)
            return source2;
        }
        return value ? ctx.options.trueStr : ctx.options.falseStr;
      }
    };
    exports.boolTag = boolTag;
  }
});

// node_modules/yaml/dist/stringify/stringifyNumber.js
var require_stringifyNumber = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyNumber.js"(exports) {
    "use strict";
    function stringifyNumber({ format: format4, minFractionDigits, tag, value }) {
      if (typeof value === "bigint")
        return String(value);
      const num = typeof value === "number" ? value : Number(value);
      if (!isFinite(num))
        return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
      let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
      if (!format4 && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
        let i = n.indexOf(".");
        if (i < 0) {
          i = n.length;
          n += ".";
        }
        let d = minFractionDigits - (n.length - i - 1);
        while (d-- > 0)
          n += "0";
      }
      return n;
    }
    exports.stringifyNumber = stringifyNumber;
  }
});

// node_modules/yaml/dist/schema/core/float.js
var require_float = __commonJS({
  "node_modules/yaml/dist/schema/core/float.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var stringifyNumber = require_stringifyNumber();
    var floatNaN = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber.stringifyNumber
    };
    var floatExp = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
      }
    };
    var float = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
      resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str));
        const dot = str.indexOf(".");
        if (dot !== -1 && str[str.length - 1] === "0")
          node.minFractionDigits = str.length - dot - 1;
        return node;
      },
      stringify: stringifyNumber.stringifyNumber
    };
    exports.float = float;
    exports.floatExp = floatExp;
    exports.floatNaN = floatNaN;
  }
});

// node_modules/yaml/dist/schema/core/int.js
var require_int = __commonJS({
  "node_modules/yaml/dist/schema/core/int.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    var intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
    var intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
    function intStringify(node, radix, prefix) {
      const { value } = node;
      if (intIdentify(value) && value >= 0)
        return prefix + value.toString(radix);
      return stringifyNumber.stringifyNumber(node);
    }
    var intOct = {
      identify: (value) => intIdentify(value) && value >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^0o[0-7]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
      stringify: (node) => intStringify(node, 8, "0o")
    };
    var int = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
      stringify: stringifyNumber.stringifyNumber
    };
    var intHex = {
      identify: (value) => intIdentify(value) && value >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^0x[0-9a-fA-F]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
      stringify: (node) => intStringify(node, 16, "0x")
    };
    exports.int = int;
    exports.intHex = intHex;
    exports.intOct = intOct;
  }
});

// node_modules/yaml/dist/schema/core/schema.js
var require_schema = __commonJS({
  "node_modules/yaml/dist/schema/core/schema.js"(exports) {
    "use strict";
    var map = require_map();
    var _null = require_null();
    var seq = require_seq();
    var string3 = require_string();
    var bool = require_bool();
    var float = require_float();
    var int = require_int();
    var schema = [
      map.map,
      seq.seq,
      string3.string,
      _null.nullTag,
      bool.boolTag,
      int.intOct,
      int.int,
      int.intHex,
      float.floatNaN,
      float.floatExp,
      float.float
    ];
    exports.schema = schema;
  }
});

// node_modules/yaml/dist/schema/json/schema.js
var require_schema2 = __commonJS({
  "node_modules/yaml/dist/schema/json/schema.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var map = require_map();
    var seq = require_seq();
    function intIdentify(value) {
      return typeof value === "bigint" || Number.isInteger(value);
    }
    var stringifyJSON = ({ value }) => JSON.stringify(value);
    var jsonScalars = [
      {
        identify: (value) => typeof value === "string",
        default: true,
        tag: "tag:yaml.org,2002:str",
        resolve: (str) => str,
        stringify: stringifyJSON
      },
      {
        identify: (value) => value == null,
        createNode: () => new Scalar.Scalar(null),
        default: true,
        tag: "tag:yaml.org,2002:null",
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
      },
      {
        identify: (value) => typeof value === "boolean",
        default: true,
        tag: "tag:yaml.org,2002:bool",
        test: /^true$|^false$/,
        resolve: (str) => str === "true",
        stringify: stringifyJSON
      },
      {
        identify: intIdentify,
        default: true,
        tag: "tag:yaml.org,2002:int",
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
      },
      {
        identify: (value) => typeof value === "number",
        default: true,
        tag: "tag:yaml.org,2002:float",
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: (str) => parseFloat(str),
        stringify: stringifyJSON
      }
    ];
    var jsonError = {
      default: true,
      tag: "",
      test: /^/,
      resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
      }
    };
    var schema = [map.map, seq.seq].concat(jsonScalars, jsonError);
    exports.schema = schema;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/binary.js
var require_binary = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/binary.js"(exports) {
    "use strict";
    var node_buffer = __require("buffer");
    var Scalar = require_Scalar();
    var stringifyString = require_stringifyString();
    var binary = {
      identify: (value) => value instanceof Uint8Array,
      // Buffer inherits from Uint8Array
      default: false,
      tag: "tag:yaml.org,2002:binary",
      /**
       * Returns a Buffer in node and an Uint8Array in browsers
       *
       * To use the resulting buffer as an image, you'll want to do something like:
       *
       *   const blob = new Blob([buffer], { type: 'image/jpeg' })
       *   document.querySelector('#photo').src = URL.createObjectURL(blob)
       */
      resolve(src, onError) {
        if (typeof node_buffer.Buffer === "function") {
          return node_buffer.Buffer.from(src, "base64");
        } else if (typeof atob === "function") {
          const str = atob(src.replace(/[\n\r]/g, ""));
          const buffer = new Uint8Array(str.length);
          for (let i = 0; i < str.length; ++i)
            buffer[i] = str.charCodeAt(i);
          return buffer;
        } else {
          onError("This environment does not support reading binary tags; either Buffer or atob is required");
          return src;
        }
      },
      stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
        if (!value)
          return "";
        const buf = value;
        let str;
        if (typeof node_buffer.Buffer === "function") {
          str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
        } else if (typeof btoa === "function") {
          let s = "";
          for (let i = 0; i < buf.length; ++i)
            s += String.fromCharCode(buf[i]);
          str = btoa(s);
        } else {
          throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
        }
        type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
        if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
          const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
          const n = Math.ceil(str.length / lineWidth);
          const lines2 = new Array(n);
          for (let i = 0, o = 0; i < n; ++i, o += lineWidth) {
            lines2[i] = str.substr(o, lineWidth);
          }
          str = lines2.join(type === Scalar.Scalar.BLOCK_LITERAL ? "\n" : " ");
        }
        return stringifyString.stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
      }
    };
    exports.binary = binary;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/pairs.js
var require_pairs = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/pairs.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    var YAMLSeq = require_YAMLSeq();
    function resolvePairs(seq, onError) {
      if (identity.isSeq(seq)) {
        for (let i = 0; i < seq.items.length; ++i) {
          let item = seq.items[i];
          if (identity.isPair(item))
            continue;
          else if (identity.isMap(item)) {
            if (item.items.length > 1)
              onError("Each pair must have its own sequence indicator");
            const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
            if (item.commentBefore)
              pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}
${pair.key.commentBefore}` : item.commentBefore;
            if (item.comment) {
              const cn = pair.value ?? pair.key;
              cn.comment = cn.comment ? `${item.comment}
${cn.comment}` : item.comment;
            }
            item = pair;
          }
          seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
        }
      } else
        onError("Expected a sequence for this tag");
      return seq;
    }
    function createPairs(schema, iterable, ctx) {
      const { replacer } = ctx;
      const pairs2 = new YAMLSeq.YAMLSeq(schema);
      pairs2.tag = "tag:yaml.org,2002:pairs";
      let i = 0;
      if (iterable && Symbol.iterator in Object(iterable))
        for (let it of iterable) {
          if (typeof replacer === "function")
            it = replacer.call(iterable, String(i++), it);
          let key2, value;
          if (Array.isArray(it)) {
            if (it.length === 2) {
              key2 = it[0];
              value = it[1];
            } else
              throw new TypeError(`Expected [key, value] tuple: ${it}`);
          } else if (it && it instanceof Object) {
            const keys = Object.keys(it);
            if (keys.length === 1) {
              key2 = keys[0];
              value = it[key2];
            } else {
              throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
            }
          } else {
            key2 = it;
          }
          pairs2.items.push(Pair.createPair(key2, value, ctx));
        }
      return pairs2;
    }
    var pairs = {
      collection: "seq",
      default: false,
      tag: "tag:yaml.org,2002:pairs",
      resolve: resolvePairs,
      createNode: createPairs
    };
    exports.createPairs = createPairs;
    exports.pairs = pairs;
    exports.resolvePairs = resolvePairs;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/omap.js
var require_omap = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/omap.js"(exports) {
    "use strict";
    var identity = require_identity();
    var toJS = require_toJS();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var pairs = require_pairs();
    var YAMLOMap = class _YAMLOMap extends YAMLSeq.YAMLSeq {
      constructor() {
        super();
        this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
        this.tag = _YAMLOMap.tag;
      }
      /**
       * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
       * but TypeScript won't allow widening the signature of a child method.
       */
      toJSON(_, ctx) {
        if (!ctx)
          return super.toJSON(_);
        const map = /* @__PURE__ */ new Map();
        if (ctx?.onCreate)
          ctx.onCreate(map);
        for (const pair of this.items) {
          let key2, value;
          if (identity.isPair(pair)) {
            key2 = toJS.toJS(pair.key, "", ctx);
            value = toJS.toJS(pair.value, key2, ctx);
          } else {
            key2 = toJS.toJS(pair, "", ctx);
          }
          if (map.has(key2))
            throw new Error("Ordered maps must not include duplicate keys");
          map.set(key2, value);
        }
        return map;
      }
      static from(schema, iterable, ctx) {
        const pairs$1 = pairs.createPairs(schema, iterable, ctx);
        const omap2 = new this();
        omap2.items = pairs$1.items;
        return omap2;
      }
    };
    YAMLOMap.tag = "tag:yaml.org,2002:omap";
    var omap = {
      collection: "seq",
      identify: (value) => value instanceof Map,
      nodeClass: YAMLOMap,
      default: false,
      tag: "tag:yaml.org,2002:omap",
      resolve(seq, onError) {
        const pairs$1 = pairs.resolvePairs(seq, onError);
        const seenKeys = [];
        for (const { key: key2 } of pairs$1.items) {
          if (identity.isScalar(key2)) {
            if (seenKeys.includes(key2.value)) {
              onError(`Ordered maps must not include duplicate keys: ${key2.value}`);
            } else {
              seenKeys.push(key2.value);
            }
          }
        }
        return Object.assign(new YAMLOMap(), pairs$1);
      },
      createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
    };
    exports.YAMLOMap = YAMLOMap;
    exports.omap = omap;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/bool.js
var require_bool2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/bool.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    function boolStringify({ value, source: source2 }, ctx) {
      const boolObj = value ? trueTag : falseTag;
      if (source2 && boolObj.test.test(source2))
        return source2;
      return value ? ctx.options.trueStr : ctx.options.falseStr;
    }
    var trueTag = {
      identify: (value) => value === true,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
      resolve: () => new Scalar.Scalar(true),
      stringify: boolStringify
    };
    var falseTag = {
      identify: (value) => value === false,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
      resolve: () => new Scalar.Scalar(false),
      stringify: boolStringify
    };
    exports.falseTag = falseTag;
    exports.trueTag = trueTag;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/float.js
var require_float2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/float.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var stringifyNumber = require_stringifyNumber();
    var floatNaN = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber.stringifyNumber
    };
    var floatExp = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str.replace(/_/g, "")),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
      }
    };
    var float = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
      resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, "")));
        const dot = str.indexOf(".");
        if (dot !== -1) {
          const f = str.substring(dot + 1).replace(/_/g, "");
          if (f[f.length - 1] === "0")
            node.minFractionDigits = f.length;
        }
        return node;
      },
      stringify: stringifyNumber.stringifyNumber
    };
    exports.float = float;
    exports.floatExp = floatExp;
    exports.floatNaN = floatNaN;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/int.js
var require_int2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/int.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    var intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
    function intResolve(str, offset, radix, { intAsBigInt }) {
      const sign = str[0];
      if (sign === "-" || sign === "+")
        offset += 1;
      str = str.substring(offset).replace(/_/g, "");
      if (intAsBigInt) {
        switch (radix) {
          case 2:
            str = `0b${str}`;
            break;
          case 8:
            str = `0o${str}`;
            break;
          case 16:
            str = `0x${str}`;
            break;
        }
        const n2 = BigInt(str);
        return sign === "-" ? BigInt(-1) * n2 : n2;
      }
      const n = parseInt(str, radix);
      return sign === "-" ? -1 * n : n;
    }
    function intStringify(node, radix, prefix) {
      const { value } = node;
      if (intIdentify(value)) {
        const str = value.toString(radix);
        return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
      }
      return stringifyNumber.stringifyNumber(node);
    }
    var intBin = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "BIN",
      test: /^[-+]?0b[0-1_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
      stringify: (node) => intStringify(node, 2, "0b")
    };
    var intOct = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^[-+]?0[0-7_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
      stringify: (node) => intStringify(node, 8, "0")
    };
    var int = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9][0-9_]*$/,
      resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
      stringify: stringifyNumber.stringifyNumber
    };
    var intHex = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^[-+]?0x[0-9a-fA-F_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
      stringify: (node) => intStringify(node, 16, "0x")
    };
    exports.int = int;
    exports.intBin = intBin;
    exports.intHex = intHex;
    exports.intOct = intOct;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/set.js
var require_set = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/set.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var YAMLSet = class _YAMLSet extends YAMLMap.YAMLMap {
      constructor(schema) {
        super(schema);
        this.tag = _YAMLSet.tag;
      }
      add(key2) {
        let pair;
        if (identity.isPair(key2))
          pair = key2;
        else if (key2 && typeof key2 === "object" && "key" in key2 && "value" in key2 && key2.value === null)
          pair = new Pair.Pair(key2.key, null);
        else
          pair = new Pair.Pair(key2, null);
        const prev = YAMLMap.findPair(this.items, pair.key);
        if (!prev)
          this.items.push(pair);
      }
      /**
       * If `keepPair` is `true`, returns the Pair matching `key`.
       * Otherwise, returns the value of that Pair's key.
       */
      get(key2, keepPair) {
        const pair = YAMLMap.findPair(this.items, key2);
        return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
      }
      set(key2, value) {
        if (typeof value !== "boolean")
          throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
        const prev = YAMLMap.findPair(this.items, key2);
        if (prev && !value) {
          this.items.splice(this.items.indexOf(prev), 1);
        } else if (!prev && value) {
          this.items.push(new Pair.Pair(key2));
        }
      }
      toJSON(_, ctx) {
        return super.toJSON(_, ctx, Set);
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        if (this.hasAllNullValues(true))
          return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
          throw new Error("Set items must all have null values");
      }
      static from(schema, iterable, ctx) {
        const { replacer } = ctx;
        const set2 = new this(schema);
        if (iterable && Symbol.iterator in Object(iterable))
          for (let value of iterable) {
            if (typeof replacer === "function")
              value = replacer.call(iterable, value, value);
            set2.items.push(Pair.createPair(value, null, ctx));
          }
        return set2;
      }
    };
    YAMLSet.tag = "tag:yaml.org,2002:set";
    var set = {
      collection: "map",
      identify: (value) => value instanceof Set,
      nodeClass: YAMLSet,
      default: false,
      tag: "tag:yaml.org,2002:set",
      createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
      resolve(map, onError) {
        if (identity.isMap(map)) {
          if (map.hasAllNullValues(true))
            return Object.assign(new YAMLSet(), map);
          else
            onError("Set items must all have null values");
        } else
          onError("Expected a mapping for this tag");
        return map;
      }
    };
    exports.YAMLSet = YAMLSet;
    exports.set = set;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/timestamp.js
var require_timestamp = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/timestamp.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    function parseSexagesimal(str, asBigInt) {
      const sign = str[0];
      const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
      const num = (n) => asBigInt ? BigInt(n) : Number(n);
      const res = parts.replace(/_/g, "").split(":").reduce((res2, p) => res2 * num(60) + num(p), num(0));
      return sign === "-" ? num(-1) * res : res;
    }
    function stringifySexagesimal(node) {
      let { value } = node;
      let num = (n) => n;
      if (typeof value === "bigint")
        num = (n) => BigInt(n);
      else if (isNaN(value) || !isFinite(value))
        return stringifyNumber.stringifyNumber(node);
      let sign = "";
      if (value < 0) {
        sign = "-";
        value *= num(-1);
      }
      const _60 = num(60);
      const parts = [value % _60];
      if (value < 60) {
        parts.unshift(0);
      } else {
        value = (value - parts[0]) / _60;
        parts.unshift(value % _60);
        if (value >= 60) {
          value = (value - parts[0]) / _60;
          parts.unshift(value);
        }
      }
      return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
    }
    var intTime = {
      identify: (value) => typeof value === "bigint" || Number.isInteger(value),
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
      resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
      stringify: stringifySexagesimal
    };
    var floatTime = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
      resolve: (str) => parseSexagesimal(str, false),
      stringify: stringifySexagesimal
    };
    var timestamp = {
      identify: (value) => value instanceof Date,
      default: true,
      tag: "tag:yaml.org,2002:timestamp",
      // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
      // may be omitted altogether, resulting in a date format. In such a case, the time part is
      // assumed to be 00:00:00Z (start of day, UTC).
      test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
      resolve(str) {
        const match = str.match(timestamp.test);
        if (!match)
          throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
        const [, year, month, day, hour, minute, second] = match.map(Number);
        const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
        let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match[8];
        if (tz && tz !== "Z") {
          let d = parseSexagesimal(tz, false);
          if (Math.abs(d) < 30)
            d *= 60;
          date -= 6e4 * d;
        }
        return new Date(date);
      },
      stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
    };
    exports.floatTime = floatTime;
    exports.intTime = intTime;
    exports.timestamp = timestamp;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/schema.js
var require_schema3 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/schema.js"(exports) {
    "use strict";
    var map = require_map();
    var _null = require_null();
    var seq = require_seq();
    var string3 = require_string();
    var binary = require_binary();
    var bool = require_bool2();
    var float = require_float2();
    var int = require_int2();
    var merge = require_merge();
    var omap = require_omap();
    var pairs = require_pairs();
    var set = require_set();
    var timestamp = require_timestamp();
    var schema = [
      map.map,
      seq.seq,
      string3.string,
      _null.nullTag,
      bool.trueTag,
      bool.falseTag,
      int.intBin,
      int.intOct,
      int.int,
      int.intHex,
      float.floatNaN,
      float.floatExp,
      float.float,
      binary.binary,
      merge.merge,
      omap.omap,
      pairs.pairs,
      set.set,
      timestamp.intTime,
      timestamp.floatTime,
      timestamp.timestamp
    ];
    exports.schema = schema;
  }
});

// node_modules/yaml/dist/schema/tags.js
var require_tags = __commonJS({
  "node_modules/yaml/dist/schema/tags.js"(exports) {
    "use strict";
    var map = require_map();
    var _null = require_null();
    var seq = require_seq();
    var string3 = require_string();
    var bool = require_bool();
    var float = require_float();
    var int = require_int();
    var schema = require_schema();
    var schema$1 = require_schema2();
    var binary = require_binary();
    var merge = require_merge();
    var omap = require_omap();
    var pairs = require_pairs();
    var schema$2 = require_schema3();
    var set = require_set();
    var timestamp = require_timestamp();
    var schemas = /* @__PURE__ */ new Map([
      ["core", schema.schema],
      ["failsafe", [map.map, seq.seq, string3.string]],
      ["json", schema$1.schema],
      ["yaml11", schema$2.schema],
      ["yaml-1.1", schema$2.schema]
    ]);
    var tagsByName = {
      binary: binary.binary,
      bool: bool.boolTag,
      float: float.float,
      floatExp: float.floatExp,
      floatNaN: float.floatNaN,
      floatTime: timestamp.floatTime,
      int: int.int,
      intHex: int.intHex,
      intOct: int.intOct,
      intTime: timestamp.intTime,
      map: map.map,
      merge: merge.merge,
      null: _null.nullTag,
      omap: omap.omap,
      pairs: pairs.pairs,
      seq: seq.seq,
      set: set.set,
      timestamp: timestamp.timestamp
    };
    var coreKnownTags = {
      "tag:yaml.org,2002:binary": binary.binary,
      "tag:yaml.org,2002:merge": merge.merge,
      "tag:yaml.org,2002:omap": omap.omap,
      "tag:yaml.org,2002:pairs": pairs.pairs,
      "tag:yaml.org,2002:set": set.set,
      "tag:yaml.org,2002:timestamp": timestamp.timestamp
    };
    function getTags(customTags, schemaName, addMergeTag) {
      const schemaTags = schemas.get(schemaName);
      if (schemaTags && !customTags) {
        return addMergeTag && !schemaTags.includes(merge.merge) ? schemaTags.concat(merge.merge) : schemaTags.slice();
      }
      let tags = schemaTags;
      if (!tags) {
        if (Array.isArray(customTags))
          tags = [];
        else {
          const keys = Array.from(schemas.keys()).filter((key2) => key2 !== "yaml11").map((key2) => JSON.stringify(key2)).join(", ");
          throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
        }
      }
      if (Array.isArray(customTags)) {
        for (const tag of customTags)
          tags = tags.concat(tag);
      } else if (typeof customTags === "function") {
        tags = customTags(tags.slice());
      }
      if (addMergeTag)
        tags = tags.concat(merge.merge);
      return tags.reduce((tags2, tag) => {
        const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
        if (!tagObj) {
          const tagName = JSON.stringify(tag);
          const keys = Object.keys(tagsByName).map((key2) => JSON.stringify(key2)).join(", ");
          throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
        }
        if (!tags2.includes(tagObj))
          tags2.push(tagObj);
        return tags2;
      }, []);
    }
    exports.coreKnownTags = coreKnownTags;
    exports.getTags = getTags;
  }
});

// node_modules/yaml/dist/schema/Schema.js
var require_Schema = __commonJS({
  "node_modules/yaml/dist/schema/Schema.js"(exports) {
    "use strict";
    var identity = require_identity();
    var map = require_map();
    var seq = require_seq();
    var string3 = require_string();
    var tags = require_tags();
    var sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
    var Schema = class _Schema {
      constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null;
        this.name = typeof schema === "string" && schema || "core";
        this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
        this.tags = tags.getTags(customTags, this.name, merge);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, identity.MAP, { value: map.map });
        Object.defineProperty(this, identity.SCALAR, { value: string3.string });
        Object.defineProperty(this, identity.SEQ, { value: seq.seq });
        this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
      }
      clone() {
        const copy = Object.create(_Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy.tags = this.tags.slice();
        return copy;
      }
    };
    exports.Schema = Schema;
  }
});

// node_modules/yaml/dist/stringify/stringifyDocument.js
var require_stringifyDocument = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyDocument.js"(exports) {
    "use strict";
    var identity = require_identity();
    var stringify3 = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyDocument(doc, options) {
      const lines2 = [];
      let hasDirectives = options.directives === true;
      if (options.directives !== false && doc.directives) {
        const dir = doc.directives.toString(doc);
        if (dir) {
          lines2.push(dir);
          hasDirectives = true;
        } else if (doc.directives.docStart)
          hasDirectives = true;
      }
      if (hasDirectives)
        lines2.push("---");
      const ctx = stringify3.createStringifyContext(doc, options);
      const { commentString } = ctx.options;
      if (doc.commentBefore) {
        if (lines2.length !== 1)
          lines2.unshift("");
        const cs = commentString(doc.commentBefore);
        lines2.unshift(stringifyComment.indentComment(cs, ""));
      }
      let chompKeep = false;
      let contentComment = null;
      if (doc.contents) {
        if (identity.isNode(doc.contents)) {
          if (doc.contents.spaceBefore && hasDirectives)
            lines2.push("");
          if (doc.contents.commentBefore) {
            const cs = commentString(doc.contents.commentBefore);
            lines2.push(stringifyComment.indentComment(cs, ""));
          }
          ctx.forceBlockIndent = !!doc.comment;
          contentComment = doc.contents.comment;
        }
        const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
        let body2 = stringify3.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
        if (contentComment)
          body2 += stringifyComment.lineComment(body2, "", commentString(contentComment));
        if ((body2[0] === "|" || body2[0] === ">") && lines2[lines2.length - 1] === "---") {
          lines2[lines2.length - 1] = `--- ${body2}`;
        } else
          lines2.push(body2);
      } else {
        lines2.push(stringify3.stringify(doc.contents, ctx));
      }
      if (doc.directives?.docEnd) {
        if (doc.comment) {
          const cs = commentString(doc.comment);
          if (cs.includes("\n")) {
            lines2.push("...");
            lines2.push(stringifyComment.indentComment(cs, ""));
          } else {
            lines2.push(`... ${cs}`);
          }
        } else {
          lines2.push("...");
        }
      } else {
        let dc = doc.comment;
        if (dc && chompKeep)
          dc = dc.replace(/^\n+/, "");
        if (dc) {
          if ((!chompKeep || contentComment) && lines2[lines2.length - 1] !== "")
            lines2.push("");
          lines2.push(stringifyComment.indentComment(commentString(dc), ""));
        }
      }
      return lines2.join("\n") + "\n";
    }
    exports.stringifyDocument = stringifyDocument;
  }
});

// node_modules/yaml/dist/doc/Document.js
var require_Document = __commonJS({
  "node_modules/yaml/dist/doc/Document.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var Collection = require_Collection();
    var identity = require_identity();
    var Pair = require_Pair();
    var toJS = require_toJS();
    var Schema = require_Schema();
    var stringifyDocument = require_stringifyDocument();
    var anchors = require_anchors();
    var applyReviver = require_applyReviver();
    var createNode = require_createNode();
    var directives = require_directives();
    var Document = class _Document {
      constructor(value, replacer, options) {
        this.commentBefore = null;
        this.comment = null;
        this.errors = [];
        this.warnings = [];
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
        let _replacer = null;
        if (typeof replacer === "function" || Array.isArray(replacer)) {
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const opt = Object.assign({
          intAsBigInt: false,
          keepSourceTokens: false,
          logLevel: "warn",
          prettyErrors: true,
          strict: true,
          stringKeys: false,
          uniqueKeys: true,
          version: "1.2"
        }, options);
        this.options = opt;
        let { version } = opt;
        if (options?._directives) {
          this.directives = options._directives.atDocument();
          if (this.directives.yaml.explicit)
            version = this.directives.yaml.version;
        } else
          this.directives = new directives.Directives({ version });
        this.setSchema(version, options);
        this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
      }
      /**
       * Create a deep copy of this Document and its contents.
       *
       * Custom Node values that inherit from `Object` still refer to their original instances.
       */
      clone() {
        const copy = Object.create(_Document.prototype, {
          [identity.NODE_TYPE]: { value: identity.DOC }
        });
        copy.commentBefore = this.commentBefore;
        copy.comment = this.comment;
        copy.errors = this.errors.slice();
        copy.warnings = this.warnings.slice();
        copy.options = Object.assign({}, this.options);
        if (this.directives)
          copy.directives = this.directives.clone();
        copy.schema = this.schema.clone();
        copy.contents = identity.isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /** Adds a value to the document. */
      add(value) {
        if (assertCollection(this.contents))
          this.contents.add(value);
      }
      /** Adds a value to the document. */
      addIn(path2, value) {
        if (assertCollection(this.contents))
          this.contents.addIn(path2, value);
      }
      /**
       * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
       *
       * If `node` already has an anchor, `name` is ignored.
       * Otherwise, the `node.anchor` value will be set to `name`,
       * or if an anchor with that name is already present in the document,
       * `name` will be used as a prefix for a new unique anchor.
       * If `name` is undefined, the generated anchor will use 'a' as a prefix.
       */
      createAlias(node, name) {
        if (!node.anchor) {
          const prev = anchors.anchorNames(this);
          node.anchor = // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
        }
        return new Alias.Alias(node.anchor);
      }
      createNode(value, replacer, options) {
        let _replacer = void 0;
        if (typeof replacer === "function") {
          value = replacer.call({ "": value }, "", value);
          _replacer = replacer;
        } else if (Array.isArray(replacer)) {
          const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
          const asStr = replacer.filter(keyToStr).map(String);
          if (asStr.length > 0)
            replacer = replacer.concat(asStr);
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(
          this,
          // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          anchorPrefix || "a"
        );
        const ctx = {
          aliasDuplicateObjects: aliasDuplicateObjects ?? true,
          keepUndefined: keepUndefined ?? false,
          onAnchor,
          onTagObj,
          replacer: _replacer,
          schema: this.schema,
          sourceObjects
        };
        const node = createNode.createNode(value, tag, ctx);
        if (flow && identity.isCollection(node))
          node.flow = true;
        setAnchors();
        return node;
      }
      /**
       * Convert a key and a value into a `Pair` using the current schema,
       * recursively wrapping all values as `Scalar` or `Collection` nodes.
       */
      createPair(key2, value, options = {}) {
        const k = this.createNode(key2, null, options);
        const v = this.createNode(value, null, options);
        return new Pair.Pair(k, v);
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      delete(key2) {
        return assertCollection(this.contents) ? this.contents.delete(key2) : false;
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path2) {
        if (Collection.isEmptyPath(path2)) {
          if (this.contents == null)
            return false;
          this.contents = null;
          return true;
        }
        return assertCollection(this.contents) ? this.contents.deleteIn(path2) : false;
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      get(key2, keepScalar) {
        return identity.isCollection(this.contents) ? this.contents.get(key2, keepScalar) : void 0;
      }
      /**
       * Returns item at `path`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path2, keepScalar) {
        if (Collection.isEmptyPath(path2))
          return !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents;
        return identity.isCollection(this.contents) ? this.contents.getIn(path2, keepScalar) : void 0;
      }
      /**
       * Checks if the document includes a value with the key `key`.
       */
      has(key2) {
        return identity.isCollection(this.contents) ? this.contents.has(key2) : false;
      }
      /**
       * Checks if the document includes a value at `path`.
       */
      hasIn(path2) {
        if (Collection.isEmptyPath(path2))
          return this.contents !== void 0;
        return identity.isCollection(this.contents) ? this.contents.hasIn(path2) : false;
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      set(key2, value) {
        if (this.contents == null) {
          this.contents = Collection.collectionFromPath(this.schema, [key2], value);
        } else if (assertCollection(this.contents)) {
          this.contents.set(key2, value);
        }
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path2, value) {
        if (Collection.isEmptyPath(path2)) {
          this.contents = value;
        } else if (this.contents == null) {
          this.contents = Collection.collectionFromPath(this.schema, Array.from(path2), value);
        } else if (assertCollection(this.contents)) {
          this.contents.setIn(path2, value);
        }
      }
      /**
       * Change the YAML version and schema used by the document.
       * A `null` version disables support for directives, explicit tags, anchors, and aliases.
       * It also requires the `schema` option to be given as a `Schema` instance value.
       *
       * Overrides all previously set schema options.
       */
      setSchema(version, options = {}) {
        if (typeof version === "number")
          version = String(version);
        let opt;
        switch (version) {
          case "1.1":
            if (this.directives)
              this.directives.yaml.version = "1.1";
            else
              this.directives = new directives.Directives({ version: "1.1" });
            opt = { resolveKnownTags: false, schema: "yaml-1.1" };
            break;
          case "1.2":
          case "next":
            if (this.directives)
              this.directives.yaml.version = version;
            else
              this.directives = new directives.Directives({ version });
            opt = { resolveKnownTags: true, schema: "core" };
            break;
          case null:
            if (this.directives)
              delete this.directives;
            opt = null;
            break;
          default: {
            const sv = JSON.stringify(version);
            throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
          }
        }
        if (options.schema instanceof Object)
          this.schema = options.schema;
        else if (opt)
          this.schema = new Schema.Schema(Object.assign(opt, options));
        else
          throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
      }
      // json & jsonArg are only used from toJSON()
      toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc: this,
          keep: !json,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
        if (typeof onAnchor === "function")
          for (const { count: count2, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count2);
        return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
      }
      /**
       * A JSON representation of the document `contents`.
       *
       * @param jsonArg Used by `JSON.stringify` to indicate the array index or
       *   property name.
       */
      toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
      }
      /** A YAML representation of the document. */
      toString(options = {}) {
        if (this.errors.length > 0)
          throw new Error("Document with errors cannot be stringified");
        if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
          const s = JSON.stringify(options.indent);
          throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument.stringifyDocument(this, options);
      }
    };
    function assertCollection(contents) {
      if (identity.isCollection(contents))
        return true;
      throw new Error("Expected a YAML collection as document contents");
    }
    exports.Document = Document;
  }
});

// node_modules/yaml/dist/errors.js
var require_errors = __commonJS({
  "node_modules/yaml/dist/errors.js"(exports) {
    "use strict";
    var YAMLError = class extends Error {
      constructor(name, pos, code2, message) {
        super();
        this.name = name;
        this.code = code2;
        this.message = message;
        this.pos = pos;
      }
    };
    var YAMLParseError = class extends YAMLError {
      constructor(pos, code2, message) {
        super("YAMLParseError", pos, code2, message);
      }
    };
    var YAMLWarning = class extends YAMLError {
      constructor(pos, code2, message) {
        super("YAMLWarning", pos, code2, message);
      }
    };
    var prettifyError = (src, lc) => (error) => {
      if (error.pos[0] === -1)
        return;
      error.linePos = error.pos.map((pos) => lc.linePos(pos));
      const { line, col } = error.linePos[0];
      error.message += ` at line ${line}, column ${col}`;
      let ci = col - 1;
      let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
      if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = "\u2026" + lineStr.substring(trimStart);
        ci -= trimStart - 1;
      }
      if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + "\u2026";
      if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
          prev = prev.substring(0, 79) + "\u2026\n";
        lineStr = prev + lineStr;
      }
      if (/[^ ]/.test(lineStr)) {
        let count2 = 1;
        const end = error.linePos[1];
        if (end?.line === line && end.col > col) {
          count2 = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = " ".repeat(ci) + "^".repeat(count2);
        error.message += `:

${lineStr}
${pointer}
`;
      }
    };
    exports.YAMLError = YAMLError;
    exports.YAMLParseError = YAMLParseError;
    exports.YAMLWarning = YAMLWarning;
    exports.prettifyError = prettifyError;
  }
});

// node_modules/yaml/dist/compose/resolve-props.js
var require_resolve_props = __commonJS({
  "node_modules/yaml/dist/compose/resolve-props.js"(exports) {
    "use strict";
    function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
      let spaceBefore = false;
      let atNewline = startOnNewline;
      let hasSpace = startOnNewline;
      let comment = "";
      let commentSep = "";
      let hasNewline = false;
      let reqSpace = false;
      let tab = null;
      let anchor = null;
      let tag = null;
      let newlineAfterProp = null;
      let comma = null;
      let found = null;
      let start = null;
      for (const token of tokens) {
        if (reqSpace) {
          if (token.type !== "space" && token.type !== "newline" && token.type !== "comma")
            onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
          reqSpace = false;
        }
        if (tab) {
          if (atNewline && token.type !== "comment" && token.type !== "newline") {
            onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
          }
          tab = null;
        }
        switch (token.type) {
          case "space":
            if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) {
              tab = token;
            }
            hasSpace = true;
            break;
          case "comment": {
            if (!hasSpace)
              onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
            const cb = token.source.substring(1) || " ";
            if (!comment)
              comment = cb;
            else
              comment += commentSep + cb;
            commentSep = "";
            atNewline = false;
            break;
          }
          case "newline":
            if (atNewline) {
              if (comment)
                comment += token.source;
              else if (!found || indicator !== "seq-item-ind")
                spaceBefore = true;
            } else
              commentSep += token.source;
            atNewline = true;
            hasNewline = true;
            if (anchor || tag)
              newlineAfterProp = token;
            hasSpace = true;
            break;
          case "anchor":
            if (anchor)
              onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
            if (token.source.endsWith(":"))
              onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
            anchor = token;
            start ?? (start = token.offset);
            atNewline = false;
            hasSpace = false;
            reqSpace = true;
            break;
          case "tag": {
            if (tag)
              onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
            tag = token;
            start ?? (start = token.offset);
            atNewline = false;
            hasSpace = false;
            reqSpace = true;
            break;
          }
          case indicator:
            if (anchor || tag)
              onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
            if (found)
              onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
            found = token;
            atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
            hasSpace = false;
            break;
          case "comma":
            if (flow) {
              if (comma)
                onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
              comma = token;
              atNewline = false;
              hasSpace = false;
              break;
            }
          // else fallthrough
          default:
            onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
            atNewline = false;
            hasSpace = false;
        }
      }
      const last = tokens[tokens.length - 1];
      const end = last ? last.offset + last.source.length : offset;
      if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) {
        onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
      }
      if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq"))
        onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
      return {
        comma,
        found,
        spaceBefore,
        comment,
        hasNewline,
        anchor,
        tag,
        newlineAfterProp,
        end,
        start: start ?? end
      };
    }
    exports.resolveProps = resolveProps;
  }
});

// node_modules/yaml/dist/compose/util-contains-newline.js
var require_util_contains_newline = __commonJS({
  "node_modules/yaml/dist/compose/util-contains-newline.js"(exports) {
    "use strict";
    function containsNewline(key2) {
      if (!key2)
        return null;
      switch (key2.type) {
        case "alias":
        case "scalar":
        case "double-quoted-scalar":
        case "single-quoted-scalar":
          if (key2.source.includes("\n"))
            return true;
          if (key2.end) {
            for (const st of key2.end)
              if (st.type === "newline")
                return true;
          }
          return false;
        case "flow-collection":
          for (const it of key2.items) {
            for (const st of it.start)
              if (st.type === "newline")
                return true;
            if (it.sep) {
              for (const st of it.sep)
                if (st.type === "newline")
                  return true;
            }
            if (containsNewline(it.key) || containsNewline(it.value))
              return true;
          }
          return false;
        default:
          return true;
      }
    }
    exports.containsNewline = containsNewline;
  }
});

// node_modules/yaml/dist/compose/util-flow-indent-check.js
var require_util_flow_indent_check = __commonJS({
  "node_modules/yaml/dist/compose/util-flow-indent-check.js"(exports) {
    "use strict";
    var utilContainsNewline = require_util_contains_newline();
    function flowIndentCheck(indent, fc, onError) {
      if (fc?.type === "flow-collection") {
        const end = fc.end[0];
        if (end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc)) {
          const msg = "Flow end indicator should be more indented than parent";
          onError(end, "BAD_INDENT", msg, true);
        }
      }
    }
    exports.flowIndentCheck = flowIndentCheck;
  }
});

// node_modules/yaml/dist/compose/util-map-includes.js
var require_util_map_includes = __commonJS({
  "node_modules/yaml/dist/compose/util-map-includes.js"(exports) {
    "use strict";
    var identity = require_identity();
    function mapIncludes(ctx, items3, search) {
      const { uniqueKeys } = ctx.options;
      if (uniqueKeys === false)
        return false;
      const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || identity.isScalar(a) && identity.isScalar(b) && a.value === b.value;
      return items3.some((pair) => isEqual(pair.key, search));
    }
    exports.mapIncludes = mapIncludes;
  }
});

// node_modules/yaml/dist/compose/resolve-block-map.js
var require_resolve_block_map = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-map.js"(exports) {
    "use strict";
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var resolveProps = require_resolve_props();
    var utilContainsNewline = require_util_contains_newline();
    var utilFlowIndentCheck = require_util_flow_indent_check();
    var utilMapIncludes = require_util_map_includes();
    var startColMsg = "All mapping items must start at the same column";
    function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
      const NodeClass = tag?.nodeClass ?? YAMLMap.YAMLMap;
      const map = new NodeClass(ctx.schema);
      if (ctx.atRoot)
        ctx.atRoot = false;
      let offset = bm.offset;
      let commentEnd = null;
      for (const collItem of bm.items) {
        const { start, key: key2, sep: sep4, value } = collItem;
        const keyProps = resolveProps.resolveProps(start, {
          indicator: "explicit-key-ind",
          next: key2 ?? sep4?.[0],
          offset,
          onError,
          parentIndent: bm.indent,
          startOnNewline: true
        });
        const implicitKey = !keyProps.found;
        if (implicitKey) {
          if (key2) {
            if (key2.type === "block-seq")
              onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
            else if ("indent" in key2 && key2.indent !== bm.indent)
              onError(offset, "BAD_INDENT", startColMsg);
          }
          if (!keyProps.anchor && !keyProps.tag && !sep4) {
            commentEnd = keyProps.end;
            if (keyProps.comment) {
              if (map.comment)
                map.comment += "\n" + keyProps.comment;
              else
                map.comment = keyProps.comment;
            }
            continue;
          }
          if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key2)) {
            onError(key2 ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
          }
        } else if (keyProps.found?.indent !== bm.indent) {
          onError(offset, "BAD_INDENT", startColMsg);
        }
        ctx.atKey = true;
        const keyStart = keyProps.end;
        const keyNode = key2 ? composeNode(ctx, key2, keyProps, onError) : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
        if (ctx.schema.compat)
          utilFlowIndentCheck.flowIndentCheck(bm.indent, key2, onError);
        ctx.atKey = false;
        if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
          onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
        const valueProps = resolveProps.resolveProps(sep4 ?? [], {
          indicator: "map-value-ind",
          next: value,
          offset: keyNode.range[2],
          onError,
          parentIndent: bm.indent,
          startOnNewline: !key2 || key2.type === "block-scalar"
        });
        offset = valueProps.end;
        if (valueProps.found) {
          if (implicitKey) {
            if (value?.type === "block-map" && !valueProps.hasNewline)
              onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
            if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024)
              onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
          }
          const valueNode = value ? composeNode(ctx, value, valueProps, onError) : composeEmptyNode(ctx, offset, sep4, null, valueProps, onError);
          if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
          offset = valueNode.range[2];
          const pair = new Pair.Pair(keyNode, valueNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          map.items.push(pair);
        } else {
          if (implicitKey)
            onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
          if (valueProps.comment) {
            if (keyNode.comment)
              keyNode.comment += "\n" + valueProps.comment;
            else
              keyNode.comment = valueProps.comment;
          }
          const pair = new Pair.Pair(keyNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          map.items.push(pair);
        }
      }
      if (commentEnd && commentEnd < offset)
        onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
      map.range = [bm.offset, offset, commentEnd ?? offset];
      return map;
    }
    exports.resolveBlockMap = resolveBlockMap;
  }
});

// node_modules/yaml/dist/compose/resolve-block-seq.js
var require_resolve_block_seq = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-seq.js"(exports) {
    "use strict";
    var YAMLSeq = require_YAMLSeq();
    var resolveProps = require_resolve_props();
    var utilFlowIndentCheck = require_util_flow_indent_check();
    function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
      const NodeClass = tag?.nodeClass ?? YAMLSeq.YAMLSeq;
      const seq = new NodeClass(ctx.schema);
      if (ctx.atRoot)
        ctx.atRoot = false;
      if (ctx.atKey)
        ctx.atKey = false;
      let offset = bs.offset;
      let commentEnd = null;
      for (const { start, value } of bs.items) {
        const props = resolveProps.resolveProps(start, {
          indicator: "seq-item-ind",
          next: value,
          offset,
          onError,
          parentIndent: bs.indent,
          startOnNewline: true
        });
        if (!props.found) {
          if (props.anchor || props.tag || value) {
            if (value?.type === "block-seq")
              onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
            else
              onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
          } else {
            commentEnd = props.end;
            if (props.comment)
              seq.comment = props.comment;
            continue;
          }
        }
        const node = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
        if (ctx.schema.compat)
          utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
        offset = node.range[2];
        seq.items.push(node);
      }
      seq.range = [bs.offset, offset, commentEnd ?? offset];
      return seq;
    }
    exports.resolveBlockSeq = resolveBlockSeq;
  }
});

// node_modules/yaml/dist/compose/resolve-end.js
var require_resolve_end = __commonJS({
  "node_modules/yaml/dist/compose/resolve-end.js"(exports) {
    "use strict";
    function resolveEnd(end, offset, reqSpace, onError) {
      let comment = "";
      if (end) {
        let hasSpace = false;
        let sep4 = "";
        for (const token of end) {
          const { source: source2, type } = token;
          switch (type) {
            case "space":
              hasSpace = true;
              break;
            case "comment": {
              if (reqSpace && !hasSpace)
                onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
              const cb = source2.substring(1) || " ";
              if (!comment)
                comment = cb;
              else
                comment += sep4 + cb;
              sep4 = "";
              break;
            }
            case "newline":
              if (comment)
                sep4 += source2;
              hasSpace = true;
              break;
            default:
              onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
          }
          offset += source2.length;
        }
      }
      return { comment, offset };
    }
    exports.resolveEnd = resolveEnd;
  }
});

// node_modules/yaml/dist/compose/resolve-flow-collection.js
var require_resolve_flow_collection = __commonJS({
  "node_modules/yaml/dist/compose/resolve-flow-collection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var resolveEnd = require_resolve_end();
    var resolveProps = require_resolve_props();
    var utilContainsNewline = require_util_contains_newline();
    var utilMapIncludes = require_util_map_includes();
    var blockMsg = "Block collections are not allowed within flow collections";
    var isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
    function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
      const isMap2 = fc.start.source === "{";
      const fcName = isMap2 ? "flow map" : "flow sequence";
      const NodeClass = tag?.nodeClass ?? (isMap2 ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq);
      const coll = new NodeClass(ctx.schema);
      coll.flow = true;
      const atRoot = ctx.atRoot;
      if (atRoot)
        ctx.atRoot = false;
      if (ctx.atKey)
        ctx.atKey = false;
      let offset = fc.offset + fc.start.source.length;
      for (let i = 0; i < fc.items.length; ++i) {
        const collItem = fc.items[i];
        const { start, key: key2, sep: sep4, value } = collItem;
        const props = resolveProps.resolveProps(start, {
          flow: fcName,
          indicator: "explicit-key-ind",
          next: key2 ?? sep4?.[0],
          offset,
          onError,
          parentIndent: fc.indent,
          startOnNewline: false
        });
        if (!props.found) {
          if (!props.anchor && !props.tag && !sep4 && !value) {
            if (i === 0 && props.comma)
              onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
            else if (i < fc.items.length - 1)
              onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
            if (props.comment) {
              if (coll.comment)
                coll.comment += "\n" + props.comment;
              else
                coll.comment = props.comment;
            }
            offset = props.end;
            continue;
          }
          if (!isMap2 && ctx.options.strict && utilContainsNewline.containsNewline(key2))
            onError(
              key2,
              // checked by containsNewline()
              "MULTILINE_IMPLICIT_KEY",
              "Implicit keys of flow sequence pairs need to be on a single line"
            );
        }
        if (i === 0) {
          if (props.comma)
            onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
        } else {
          if (!props.comma)
            onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
          if (props.comment) {
            let prevItemComment = "";
            loop: for (const st of start) {
              switch (st.type) {
                case "comma":
                case "space":
                  break;
                case "comment":
                  prevItemComment = st.source.substring(1);
                  break loop;
                default:
                  break loop;
              }
            }
            if (prevItemComment) {
              let prev = coll.items[coll.items.length - 1];
              if (identity.isPair(prev))
                prev = prev.value ?? prev.key;
              if (prev.comment)
                prev.comment += "\n" + prevItemComment;
              else
                prev.comment = prevItemComment;
              props.comment = props.comment.substring(prevItemComment.length + 1);
            }
          }
        }
        if (!isMap2 && !sep4 && !props.found) {
          const valueNode = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, sep4, null, props, onError);
          coll.items.push(valueNode);
          offset = valueNode.range[2];
          if (isBlock(value))
            onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
        } else {
          ctx.atKey = true;
          const keyStart = props.end;
          const keyNode = key2 ? composeNode(ctx, key2, props, onError) : composeEmptyNode(ctx, keyStart, start, null, props, onError);
          if (isBlock(key2))
            onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
          ctx.atKey = false;
          const valueProps = resolveProps.resolveProps(sep4 ?? [], {
            flow: fcName,
            indicator: "map-value-ind",
            next: value,
            offset: keyNode.range[2],
            onError,
            parentIndent: fc.indent,
            startOnNewline: false
          });
          if (valueProps.found) {
            if (!isMap2 && !props.found && ctx.options.strict) {
              if (sep4)
                for (const st of sep4) {
                  if (st === valueProps.found)
                    break;
                  if (st.type === "newline") {
                    onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
                    break;
                  }
                }
              if (props.start < valueProps.found.offset - 1024)
                onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
            }
          } else if (value) {
            if ("source" in value && value.source?.[0] === ":")
              onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
            else
              onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
          }
          const valueNode = value ? composeNode(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep4, null, valueProps, onError) : null;
          if (valueNode) {
            if (isBlock(value))
              onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
          } else if (valueProps.comment) {
            if (keyNode.comment)
              keyNode.comment += "\n" + valueProps.comment;
            else
              keyNode.comment = valueProps.comment;
          }
          const pair = new Pair.Pair(keyNode, valueNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          if (isMap2) {
            const map = coll;
            if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
              onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
            map.items.push(pair);
          } else {
            const map = new YAMLMap.YAMLMap(ctx.schema);
            map.flow = true;
            map.items.push(pair);
            const endRange = (valueNode ?? keyNode).range;
            map.range = [keyNode.range[0], endRange[1], endRange[2]];
            coll.items.push(map);
          }
          offset = valueNode ? valueNode.range[2] : valueProps.end;
        }
      }
      const expectedEnd = isMap2 ? "}" : "]";
      const [ce, ...ee] = fc.end;
      let cePos = offset;
      if (ce?.source === expectedEnd)
        cePos = ce.offset + ce.source.length;
      else {
        const name = fcName[0].toUpperCase() + fcName.substring(1);
        const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
        onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
        if (ce && ce.source.length !== 1)
          ee.unshift(ce);
      }
      if (ee.length > 0) {
        const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
        if (end.comment) {
          if (coll.comment)
            coll.comment += "\n" + end.comment;
          else
            coll.comment = end.comment;
        }
        coll.range = [fc.offset, cePos, end.offset];
      } else {
        coll.range = [fc.offset, cePos, cePos];
      }
      return coll;
    }
    exports.resolveFlowCollection = resolveFlowCollection;
  }
});

// node_modules/yaml/dist/compose/compose-collection.js
var require_compose_collection = __commonJS({
  "node_modules/yaml/dist/compose/compose-collection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var resolveBlockMap = require_resolve_block_map();
    var resolveBlockSeq = require_resolve_block_seq();
    var resolveFlowCollection = require_resolve_flow_collection();
    function resolveCollection(CN, ctx, token, onError, tagName, tag) {
      const coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
      const Coll = coll.constructor;
      if (tagName === "!" || tagName === Coll.tagName) {
        coll.tag = Coll.tagName;
        return coll;
      }
      if (tagName)
        coll.tag = tagName;
      return coll;
    }
    function composeCollection(CN, ctx, token, props, onError) {
      const tagToken = props.tag;
      const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
      if (token.type === "block-seq") {
        const { anchor, newlineAfterProp: nl } = props;
        const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
        if (lastProp && (!nl || nl.offset < lastProp.offset)) {
          const message = "Missing newline after block sequence props";
          onError(lastProp, "MISSING_CHAR", message);
        }
      }
      const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
      if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") {
        return resolveCollection(CN, ctx, token, onError, tagName);
      }
      let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
      if (!tag) {
        const kt = ctx.schema.knownTags[tagName];
        if (kt?.collection === expType) {
          ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
          tag = kt;
        } else {
          if (kt) {
            onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
          } else {
            onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
          }
          return resolveCollection(CN, ctx, token, onError, tagName);
        }
      }
      const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
      const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
      const node = identity.isNode(res) ? res : new Scalar.Scalar(res);
      node.range = coll.range;
      node.tag = tagName;
      if (tag?.format)
        node.format = tag.format;
      return node;
    }
    exports.composeCollection = composeCollection;
  }
});

// node_modules/yaml/dist/compose/resolve-block-scalar.js
var require_resolve_block_scalar = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-scalar.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    function resolveBlockScalar(ctx, scalar2, onError) {
      const start = scalar2.offset;
      const header = parseBlockScalarHeader(scalar2, ctx.options.strict, onError);
      if (!header)
        return { value: "", type: null, comment: "", range: [start, start, start] };
      const type = header.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
      const lines2 = scalar2.source ? splitLines(scalar2.source) : [];
      let chompStart = lines2.length;
      for (let i = lines2.length - 1; i >= 0; --i) {
        const content = lines2[i][1];
        if (content === "" || content === "\r")
          chompStart = i;
        else
          break;
      }
      if (chompStart === 0) {
        const value2 = header.chomp === "+" && lines2.length > 0 ? "\n".repeat(Math.max(1, lines2.length - 1)) : "";
        let end2 = start + header.length;
        if (scalar2.source)
          end2 += scalar2.source.length;
        return { value: value2, type, comment: header.comment, range: [start, end2, end2] };
      }
      let trimIndent = scalar2.indent + header.indent;
      let offset = scalar2.offset + header.length;
      let contentStart = 0;
      for (let i = 0; i < chompStart; ++i) {
        const [indent, content] = lines2[i];
        if (content === "" || content === "\r") {
          if (header.indent === 0 && indent.length > trimIndent)
            trimIndent = indent.length;
        } else {
          if (indent.length < trimIndent) {
            const message = "Block scalars with more-indented leading empty lines must use an explicit indentation indicator";
            onError(offset + indent.length, "MISSING_CHAR", message);
          }
          if (header.indent === 0)
            trimIndent = indent.length;
          contentStart = i;
          if (trimIndent === 0 && !ctx.atRoot) {
            const message = "Block scalar values in collections must be indented";
            onError(offset, "BAD_INDENT", message);
          }
          break;
        }
        offset += indent.length + content.length + 1;
      }
      for (let i = lines2.length - 1; i >= chompStart; --i) {
        if (lines2[i][0].length > trimIndent)
          chompStart = i + 1;
      }
      let value = "";
      let sep4 = "";
      let prevMoreIndented = false;
      for (let i = 0; i < contentStart; ++i)
        value += lines2[i][0].slice(trimIndent) + "\n";
      for (let i = contentStart; i < chompStart; ++i) {
        let [indent, content] = lines2[i];
        offset += indent.length + content.length + 1;
        const crlf = content[content.length - 1] === "\r";
        if (crlf)
          content = content.slice(0, -1);
        if (content && indent.length < trimIndent) {
          const src = header.indent ? "explicit indentation indicator" : "first line";
          const message = `Block scalar lines must not be less indented than their ${src}`;
          onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
          indent = "";
        }
        if (type === Scalar.Scalar.BLOCK_LITERAL) {
          value += sep4 + indent.slice(trimIndent) + content;
          sep4 = "\n";
        } else if (indent.length > trimIndent || content[0] === "	") {
          if (sep4 === " ")
            sep4 = "\n";
          else if (!prevMoreIndented && sep4 === "\n")
            sep4 = "\n\n";
          value += sep4 + indent.slice(trimIndent) + content;
          sep4 = "\n";
          prevMoreIndented = true;
        } else if (content === "") {
          if (sep4 === "\n")
            value += "\n";
          else
            sep4 = "\n";
        } else {
          value += sep4 + content;
          sep4 = " ";
          prevMoreIndented = false;
        }
      }
      switch (header.chomp) {
        case "-":
          break;
        case "+":
          for (let i = chompStart; i < lines2.length; ++i)
            value += "\n" + lines2[i][0].slice(trimIndent);
          if (value[value.length - 1] !== "\n")
            value += "\n";
          break;
        default:
          value += "\n";
      }
      const end = start + header.length + scalar2.source.length;
      return { value, type, comment: header.comment, range: [start, end, end] };
    }
    function parseBlockScalarHeader({ offset, props }, strict, onError) {
      if (props[0].type !== "block-scalar-header") {
        onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
        return null;
      }
      const { source: source2 } = props[0];
      const mode = source2[0];
      let indent = 0;
      let chomp = "";
      let error = -1;
      for (let i = 1; i < source2.length; ++i) {
        const ch = source2[i];
        if (!chomp && (ch === "-" || ch === "+"))
          chomp = ch;
        else {
          const n = Number(ch);
          if (!indent && n)
            indent = n;
          else if (error === -1)
            error = offset + i;
        }
      }
      if (error !== -1)
        onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source2}`);
      let hasSpace = false;
      let comment = "";
      let length = source2.length;
      for (let i = 1; i < props.length; ++i) {
        const token = props[i];
        switch (token.type) {
          case "space":
            hasSpace = true;
          // fallthrough
          case "newline":
            length += token.source.length;
            break;
          case "comment":
            if (strict && !hasSpace) {
              const message = "Comments must be separated from other tokens by white space characters";
              onError(token, "MISSING_CHAR", message);
            }
            length += token.source.length;
            comment = token.source.substring(1);
            break;
          case "error":
            onError(token, "UNEXPECTED_TOKEN", token.message);
            length += token.source.length;
            break;
          /* istanbul ignore next should not happen */
          default: {
            const message = `Unexpected token in block scalar header: ${token.type}`;
            onError(token, "UNEXPECTED_TOKEN", message);
            const ts = token.source;
            if (ts && typeof ts === "string")
              length += ts.length;
          }
        }
      }
      return { mode, indent, chomp, comment, length };
    }
    function splitLines(source2) {
      const split2 = source2.split(/\n( *)/);
      const first = split2[0];
      const m = first.match(/^( *)/);
      const line0 = m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first];
      const lines2 = [line0];
      for (let i = 1; i < split2.length; i += 2)
        lines2.push([split2[i], split2[i + 1]]);
      return lines2;
    }
    exports.resolveBlockScalar = resolveBlockScalar;
  }
});

// node_modules/yaml/dist/compose/resolve-flow-scalar.js
var require_resolve_flow_scalar = __commonJS({
  "node_modules/yaml/dist/compose/resolve-flow-scalar.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var resolveEnd = require_resolve_end();
    function resolveFlowScalar(scalar2, strict, onError) {
      const { offset, type, source: source2, end } = scalar2;
      let _type;
      let value;
      const _onError = (rel, code2, msg) => onError(offset + rel, code2, msg);
      switch (type) {
        case "scalar":
          _type = Scalar.Scalar.PLAIN;
          value = plainValue(source2, _onError);
          break;
        case "single-quoted-scalar":
          _type = Scalar.Scalar.QUOTE_SINGLE;
          value = singleQuotedValue(source2, _onError);
          break;
        case "double-quoted-scalar":
          _type = Scalar.Scalar.QUOTE_DOUBLE;
          value = doubleQuotedValue(source2, _onError);
          break;
        /* istanbul ignore next should not happen */
        default:
          onError(scalar2, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
          return {
            value: "",
            type: null,
            comment: "",
            range: [offset, offset + source2.length, offset + source2.length]
          };
      }
      const valueEnd = offset + source2.length;
      const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
      return {
        value,
        type: _type,
        comment: re.comment,
        range: [offset, valueEnd, re.offset]
      };
    }
    function plainValue(source2, onError) {
      let badChar = "";
      switch (source2[0]) {
        /* istanbul ignore next should not happen */
        case "	":
          badChar = "a tab character";
          break;
        case ",":
          badChar = "flow indicator character ,";
          break;
        case "%":
          badChar = "directive indicator character %";
          break;
        case "|":
        case ">": {
          badChar = `block scalar indicator ${source2[0]}`;
          break;
        }
        case "@":
        case "`": {
          badChar = `reserved character ${source2[0]}`;
          break;
        }
      }
      if (badChar)
        onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
      return unfoldLines(source2);
    }
    function singleQuotedValue(source2, onError) {
      if (source2[source2.length - 1] !== "'" || source2.length === 1)
        onError(source2.length, "MISSING_CHAR", "Missing closing 'quote");
      return unfoldLines(source2.slice(1, -1)).replace(/''/g, "'");
    }
    function unfoldLines(source2) {
      const line = /(.*?)\r?\n/sy;
      let match = line.exec(source2);
      if (!match)
        return source2;
      let trimEnd, trimBoth;
      try {
        trimEnd = new RegExp("(?<![ 	])[ 	]+$");
        trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
      } catch {
        trimEnd = /[ \t]+$/;
        trimBoth = /^[ \t]+|[ \t]+$/g;
      }
      let res = match[1].replace(trimEnd, "");
      let sep4 = " ";
      let pos = line.lastIndex;
      while (match = line.exec(source2)) {
        const lm = match[1].replace(trimBoth, "");
        if (lm === "") {
          if (sep4 === "\n")
            res += sep4;
          else
            sep4 = "\n";
        } else {
          res += sep4 + lm;
          sep4 = " ";
        }
        pos = line.lastIndex;
      }
      const last = /[ \t]*(.*)/sy;
      last.lastIndex = pos;
      match = last.exec(source2);
      return res + sep4 + (match?.[1] ?? "");
    }
    function doubleQuotedValue(source2, onError) {
      let res = "";
      for (let i = 1; i < source2.length - 1; ++i) {
        const ch = source2[i];
        if (ch === "\r" && source2[i + 1] === "\n")
          continue;
        if (ch === "\n") {
          const { fold: fold2, offset } = foldNewline(source2, i);
          res += fold2;
          i = offset;
        } else if (ch === "\\") {
          let next = source2[++i];
          const cc = escapeCodes[next];
          if (cc)
            res += cc;
          else if (next === "\n") {
            next = source2[i + 1];
            while (next === " " || next === "	")
              next = source2[++i + 1];
          } else if (next === "\r" && source2[i + 1] === "\n") {
            next = source2[++i + 1];
            while (next === " " || next === "	")
              next = source2[++i + 1];
          } else if (next === "x" || next === "u" || next === "U") {
            const length = next === "x" ? 2 : next === "u" ? 4 : 8;
            res += parseCharCode(source2, i + 1, length, onError);
            i += length;
          } else {
            const raw = source2.substr(i - 1, 2);
            onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
            res += raw;
          }
        } else if (ch === " " || ch === "	") {
          const wsStart = i;
          let next = source2[i + 1];
          while (next === " " || next === "	")
            next = source2[++i + 1];
          if (next !== "\n" && !(next === "\r" && source2[i + 2] === "\n"))
            res += i > wsStart ? source2.slice(wsStart, i + 1) : ch;
        } else {
          res += ch;
        }
      }
      if (source2[source2.length - 1] !== '"' || source2.length === 1)
        onError(source2.length, "MISSING_CHAR", 'Missing closing "quote');
      return res;
    }
    function foldNewline(source2, offset) {
      let fold2 = "";
      let ch = source2[offset + 1];
      while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
        if (ch === "\r" && source2[offset + 2] !== "\n")
          break;
        if (ch === "\n")
          fold2 += "\n";
        offset += 1;
        ch = source2[offset + 1];
      }
      if (!fold2)
        fold2 = " ";
      return { fold: fold2, offset };
    }
    var escapeCodes = {
      "0": "\0",
      // null character
      a: "\x07",
      // bell character
      b: "\b",
      // backspace
      e: "\x1B",
      // escape character
      f: "\f",
      // form feed
      n: "\n",
      // line feed
      r: "\r",
      // carriage return
      t: "	",
      // horizontal tab
      v: "\v",
      // vertical tab
      N: "\x85",
      // Unicode next line
      _: "\xA0",
      // Unicode non-breaking space
      L: "\u2028",
      // Unicode line separator
      P: "\u2029",
      // Unicode paragraph separator
      " ": " ",
      '"': '"',
      "/": "/",
      "\\": "\\",
      "	": "	"
    };
    function parseCharCode(source2, offset, length, onError) {
      const cc = source2.substr(offset, length);
      const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
      const code2 = ok ? parseInt(cc, 16) : NaN;
      try {
        return String.fromCodePoint(code2);
      } catch {
        const raw = source2.substr(offset - 2, length + 2);
        onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
        return raw;
      }
    }
    exports.resolveFlowScalar = resolveFlowScalar;
  }
});

// node_modules/yaml/dist/compose/compose-scalar.js
var require_compose_scalar = __commonJS({
  "node_modules/yaml/dist/compose/compose-scalar.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var resolveBlockScalar = require_resolve_block_scalar();
    var resolveFlowScalar = require_resolve_flow_scalar();
    function composeScalar(ctx, token, tagToken, onError) {
      const { value, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
      const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
      let tag;
      if (ctx.options.stringKeys && ctx.atKey) {
        tag = ctx.schema[identity.SCALAR];
      } else if (tagName)
        tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
      else if (token.type === "scalar")
        tag = findScalarTagByTest(ctx, value, token, onError);
      else
        tag = ctx.schema[identity.SCALAR];
      let scalar2;
      try {
        const res = tag.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
        scalar2 = identity.isScalar(res) ? res : new Scalar.Scalar(res);
      } catch (error) {
        const msg = error instanceof Error ? error.message : String(error);
        onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
        scalar2 = new Scalar.Scalar(value);
      }
      scalar2.range = range;
      scalar2.source = value;
      if (type)
        scalar2.type = type;
      if (tagName)
        scalar2.tag = tagName;
      if (tag.format)
        scalar2.format = tag.format;
      if (comment)
        scalar2.comment = comment;
      return scalar2;
    }
    function findScalarTagByName(schema, value, tagName, tagToken, onError) {
      if (tagName === "!")
        return schema[identity.SCALAR];
      const matchWithTest = [];
      for (const tag of schema.tags) {
        if (!tag.collection && tag.tag === tagName) {
          if (tag.default && tag.test)
            matchWithTest.push(tag);
          else
            return tag;
        }
      }
      for (const tag of matchWithTest)
        if (tag.test?.test(value))
          return tag;
      const kt = schema.knownTags[tagName];
      if (kt && !kt.collection) {
        schema.tags.push(Object.assign({}, kt, { default: false, test: void 0 }));
        return kt;
      }
      onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
      return schema[identity.SCALAR];
    }
    function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
      const tag = schema.tags.find((tag2) => (tag2.default === true || atKey && tag2.default === "key") && tag2.test?.test(value)) || schema[identity.SCALAR];
      if (schema.compat) {
        const compat = schema.compat.find((tag2) => tag2.default && tag2.test?.test(value)) ?? schema[identity.SCALAR];
        if (tag.tag !== compat.tag) {
          const ts = directives.tagString(tag.tag);
          const cs = directives.tagString(compat.tag);
          const msg = `Value may be parsed as either ${ts} or ${cs}`;
          onError(token, "TAG_RESOLVE_FAILED", msg, true);
        }
      }
      return tag;
    }
    exports.composeScalar = composeScalar;
  }
});

// node_modules/yaml/dist/compose/util-empty-scalar-position.js
var require_util_empty_scalar_position = __commonJS({
  "node_modules/yaml/dist/compose/util-empty-scalar-position.js"(exports) {
    "use strict";
    function emptyScalarPosition(offset, before, pos) {
      if (before) {
        pos ?? (pos = before.length);
        for (let i = pos - 1; i >= 0; --i) {
          let st = before[i];
          switch (st.type) {
            case "space":
            case "comment":
            case "newline":
              offset -= st.source.length;
              continue;
          }
          st = before[++i];
          while (st?.type === "space") {
            offset += st.source.length;
            st = before[++i];
          }
          break;
        }
      }
      return offset;
    }
    exports.emptyScalarPosition = emptyScalarPosition;
  }
});

// node_modules/yaml/dist/compose/compose-node.js
var require_compose_node = __commonJS({
  "node_modules/yaml/dist/compose/compose-node.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var identity = require_identity();
    var composeCollection = require_compose_collection();
    var composeScalar = require_compose_scalar();
    var resolveEnd = require_resolve_end();
    var utilEmptyScalarPosition = require_util_empty_scalar_position();
    var CN = { composeNode, composeEmptyNode };
    function composeNode(ctx, token, props, onError) {
      const atKey = ctx.atKey;
      const { spaceBefore, comment, anchor, tag } = props;
      let node;
      let isSrcToken = true;
      switch (token.type) {
        case "alias":
          node = composeAlias(ctx, token, onError);
          if (anchor || tag)
            onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
          break;
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
        case "block-scalar":
          node = composeScalar.composeScalar(ctx, token, tag, onError);
          if (anchor)
            node.anchor = anchor.source.substring(1);
          break;
        case "block-map":
        case "block-seq":
        case "flow-collection":
          try {
            node = composeCollection.composeCollection(CN, ctx, token, props, onError);
            if (anchor)
              node.anchor = anchor.source.substring(1);
          } catch (error) {
            const message = error instanceof Error ? error.message : String(error);
            onError(token, "RESOURCE_EXHAUSTION", message);
          }
          break;
        default: {
          const message = token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`;
          onError(token, "UNEXPECTED_TOKEN", message);
          isSrcToken = false;
        }
      }
      node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
      if (anchor && node.anchor === "")
        onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
      if (atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) {
        const msg = "With stringKeys, all keys must be strings";
        onError(tag ?? token, "NON_STRING_KEY", msg);
      }
      if (spaceBefore)
        node.spaceBefore = true;
      if (comment) {
        if (token.type === "scalar" && token.source === "")
          node.comment = comment;
        else
          node.commentBefore = comment;
      }
      if (ctx.options.keepSourceTokens && isSrcToken)
        node.srcToken = token;
      return node;
    }
    function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
      const token = {
        type: "scalar",
        offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
        indent: -1,
        source: ""
      };
      const node = composeScalar.composeScalar(ctx, token, tag, onError);
      if (anchor) {
        node.anchor = anchor.source.substring(1);
        if (node.anchor === "")
          onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
      }
      if (spaceBefore)
        node.spaceBefore = true;
      if (comment) {
        node.comment = comment;
        node.range[2] = end;
      }
      return node;
    }
    function composeAlias({ options }, { offset, source: source2, end }, onError) {
      const alias = new Alias.Alias(source2.substring(1));
      if (alias.source === "")
        onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
      if (alias.source.endsWith(":"))
        onError(offset + source2.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
      const valueEnd = offset + source2.length;
      const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
      alias.range = [offset, valueEnd, re.offset];
      if (re.comment)
        alias.comment = re.comment;
      return alias;
    }
    exports.composeEmptyNode = composeEmptyNode;
    exports.composeNode = composeNode;
  }
});

// node_modules/yaml/dist/compose/compose-doc.js
var require_compose_doc = __commonJS({
  "node_modules/yaml/dist/compose/compose-doc.js"(exports) {
    "use strict";
    var Document = require_Document();
    var composeNode = require_compose_node();
    var resolveEnd = require_resolve_end();
    var resolveProps = require_resolve_props();
    function composeDoc(options, directives, { offset, start, value, end }, onError) {
      const opts = Object.assign({ _directives: directives }, options);
      const doc = new Document.Document(void 0, opts);
      const ctx = {
        atKey: false,
        atRoot: true,
        directives: doc.directives,
        options: doc.options,
        schema: doc.schema
      };
      const props = resolveProps.resolveProps(start, {
        indicator: "doc-start",
        next: value ?? end?.[0],
        offset,
        onError,
        parentIndent: 0,
        startOnNewline: true
      });
      if (props.found) {
        doc.directives.docStart = true;
        if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline)
          onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
      }
      doc.contents = value ? composeNode.composeNode(ctx, value, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
      const contentEnd = doc.contents.range[2];
      const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
      if (re.comment)
        doc.comment = re.comment;
      doc.range = [offset, contentEnd, re.offset];
      return doc;
    }
    exports.composeDoc = composeDoc;
  }
});

// node_modules/yaml/dist/compose/composer.js
var require_composer = __commonJS({
  "node_modules/yaml/dist/compose/composer.js"(exports) {
    "use strict";
    var node_process = __require("process");
    var directives = require_directives();
    var Document = require_Document();
    var errors = require_errors();
    var identity = require_identity();
    var composeDoc = require_compose_doc();
    var resolveEnd = require_resolve_end();
    function getErrorPos(src) {
      if (typeof src === "number")
        return [src, src + 1];
      if (Array.isArray(src))
        return src.length === 2 ? src : [src[0], src[1]];
      const { offset, source: source2 } = src;
      return [offset, offset + (typeof source2 === "string" ? source2.length : 1)];
    }
    function parsePrelude(prelude) {
      let comment = "";
      let atComment = false;
      let afterEmptyLine = false;
      for (let i = 0; i < prelude.length; ++i) {
        const source2 = prelude[i];
        switch (source2[0]) {
          case "#":
            comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source2.substring(1) || " ");
            atComment = true;
            afterEmptyLine = false;
            break;
          case "%":
            if (prelude[i + 1]?.[0] !== "#")
              i += 1;
            atComment = false;
            break;
          default:
            if (!atComment)
              afterEmptyLine = true;
            atComment = false;
        }
      }
      return { comment, afterEmptyLine };
    }
    var Composer = class {
      constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source2, code2, message, warning) => {
          const pos = getErrorPos(source2);
          if (warning)
            this.warnings.push(new errors.YAMLWarning(pos, code2, message));
          else
            this.errors.push(new errors.YAMLParseError(pos, code2, message));
        };
        this.directives = new directives.Directives({ version: options.version || "1.2" });
        this.options = options;
      }
      decorate(doc, afterDoc) {
        const { comment, afterEmptyLine } = parsePrelude(this.prelude);
        if (comment) {
          const dc = doc.contents;
          if (afterDoc) {
            doc.comment = doc.comment ? `${doc.comment}
${comment}` : comment;
          } else if (afterEmptyLine || doc.directives.docStart || !dc) {
            doc.commentBefore = comment;
          } else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
            let it = dc.items[0];
            if (identity.isPair(it))
              it = it.key;
            const cb = it.commentBefore;
            it.commentBefore = cb ? `${comment}
${cb}` : comment;
          } else {
            const cb = dc.commentBefore;
            dc.commentBefore = cb ? `${comment}
${cb}` : comment;
          }
        }
        if (afterDoc) {
          for (let i = 0; i < this.errors.length; ++i)
            doc.errors.push(this.errors[i]);
          for (let i = 0; i < this.warnings.length; ++i)
            doc.warnings.push(this.warnings[i]);
        } else {
          doc.errors = this.errors;
          doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
      }
      /**
       * Current stream status information.
       *
       * Mostly useful at the end of input for an empty stream.
       */
      streamInfo() {
        return {
          comment: parsePrelude(this.prelude).comment,
          directives: this.directives,
          errors: this.errors,
          warnings: this.warnings
        };
      }
      /**
       * Compose tokens into documents.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token of tokens)
          yield* this.next(token);
        yield* this.end(forceDoc, endOffset);
      }
      /** Advance the composer by one CST token. */
      *next(token) {
        if (node_process.env.LOG_STREAM)
          console.dir(token, { depth: null });
        switch (token.type) {
          case "directive":
            this.directives.add(token.source, (offset, message, warning) => {
              const pos = getErrorPos(token);
              pos[0] += offset;
              this.onError(pos, "BAD_DIRECTIVE", message, warning);
            });
            this.prelude.push(token.source);
            this.atDirectives = true;
            break;
          case "document": {
            const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
            if (this.atDirectives && !doc.directives.docStart)
              this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
            this.decorate(doc, false);
            if (this.doc)
              yield this.doc;
            this.doc = doc;
            this.atDirectives = false;
            break;
          }
          case "byte-order-mark":
          case "space":
            break;
          case "comment":
          case "newline":
            this.prelude.push(token.source);
            break;
          case "error": {
            const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
            const error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
            if (this.atDirectives || !this.doc)
              this.errors.push(error);
            else
              this.doc.errors.push(error);
            break;
          }
          case "doc-end": {
            if (!this.doc) {
              const msg = "Unexpected doc-end without preceding document";
              this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg));
              break;
            }
            this.doc.directives.docEnd = true;
            const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
            this.decorate(this.doc, true);
            if (end.comment) {
              const dc = this.doc.comment;
              this.doc.comment = dc ? `${dc}
${end.comment}` : end.comment;
            }
            this.doc.range[2] = end.offset;
            break;
          }
          default:
            this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
        }
      }
      /**
       * Call at end of input to yield any remaining document.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
          this.decorate(this.doc, true);
          yield this.doc;
          this.doc = null;
        } else if (forceDoc) {
          const opts = Object.assign({ _directives: this.directives }, this.options);
          const doc = new Document.Document(void 0, opts);
          if (this.atDirectives)
            this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
          doc.range = [0, endOffset, endOffset];
          this.decorate(doc, false);
          yield doc;
        }
      }
    };
    exports.Composer = Composer;
  }
});

// node_modules/yaml/dist/parse/cst-scalar.js
var require_cst_scalar = __commonJS({
  "node_modules/yaml/dist/parse/cst-scalar.js"(exports) {
    "use strict";
    var resolveBlockScalar = require_resolve_block_scalar();
    var resolveFlowScalar = require_resolve_flow_scalar();
    var errors = require_errors();
    var stringifyString = require_stringifyString();
    function resolveAsScalar(token, strict = true, onError) {
      if (token) {
        const _onError = (pos, code2, message) => {
          const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
          if (onError)
            onError(offset, code2, message);
          else
            throw new errors.YAMLParseError([offset, offset + 1], code2, message);
        };
        switch (token.type) {
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
          case "block-scalar":
            return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
        }
      }
      return null;
    }
    function createScalarToken(value, context) {
      const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
      const source2 = stringifyString.stringifyString({ type, value }, {
        implicitKey,
        indent: indent > 0 ? " ".repeat(indent) : "",
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
      });
      const end = context.end ?? [
        { type: "newline", offset: -1, indent, source: "\n" }
      ];
      switch (source2[0]) {
        case "|":
        case ">": {
          const he = source2.indexOf("\n");
          const head = source2.substring(0, he);
          const body2 = source2.substring(he + 1) + "\n";
          const props = [
            { type: "block-scalar-header", offset, indent, source: head }
          ];
          if (!addEndtoBlockProps(props, end))
            props.push({ type: "newline", offset: -1, indent, source: "\n" });
          return { type: "block-scalar", offset, indent, props, source: body2 };
        }
        case '"':
          return { type: "double-quoted-scalar", offset, indent, source: source2, end };
        case "'":
          return { type: "single-quoted-scalar", offset, indent, source: source2, end };
        default:
          return { type: "scalar", offset, indent, source: source2, end };
      }
    }
    function setScalarValue(token, value, context = {}) {
      let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
      let indent = "indent" in token ? token.indent : null;
      if (afterKey && typeof indent === "number")
        indent += 2;
      if (!type)
        switch (token.type) {
          case "single-quoted-scalar":
            type = "QUOTE_SINGLE";
            break;
          case "double-quoted-scalar":
            type = "QUOTE_DOUBLE";
            break;
          case "block-scalar": {
            const header = token.props[0];
            if (header.type !== "block-scalar-header")
              throw new Error("Invalid block scalar header");
            type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
            break;
          }
          default:
            type = "PLAIN";
        }
      const source2 = stringifyString.stringifyString({ type, value }, {
        implicitKey: implicitKey || indent === null,
        indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
      });
      switch (source2[0]) {
        case "|":
        case ">":
          setBlockScalarValue(token, source2);
          break;
        case '"':
          setFlowScalarValue(token, source2, "double-quoted-scalar");
          break;
        case "'":
          setFlowScalarValue(token, source2, "single-quoted-scalar");
          break;
        default:
          setFlowScalarValue(token, source2, "scalar");
      }
    }
    function setBlockScalarValue(token, source2) {
      const he = source2.indexOf("\n");
      const head = source2.substring(0, he);
      const body2 = source2.substring(he + 1) + "\n";
      if (token.type === "block-scalar") {
        const header = token.props[0];
        if (header.type !== "block-scalar-header")
          throw new Error("Invalid block scalar header");
        header.source = head;
        token.source = body2;
      } else {
        const { offset } = token;
        const indent = "indent" in token ? token.indent : -1;
        const props = [
          { type: "block-scalar-header", offset, indent, source: head }
        ];
        if (!addEndtoBlockProps(props, "end" in token ? token.end : void 0))
          props.push({ type: "newline", offset: -1, indent, source: "\n" });
        for (const key2 of Object.keys(token))
          if (key2 !== "type" && key2 !== "offset")
            delete token[key2];
        Object.assign(token, { type: "block-scalar", indent, props, source: body2 });
      }
    }
    function addEndtoBlockProps(props, end) {
      if (end)
        for (const st of end)
          switch (st.type) {
            case "space":
            case "comment":
              props.push(st);
              break;
            case "newline":
              props.push(st);
              return true;
          }
      return false;
    }
    function setFlowScalarValue(token, source2, type) {
      switch (token.type) {
        case "scalar":
        case "double-quoted-scalar":
        case "single-quoted-scalar":
          token.type = type;
          token.source = source2;
          break;
        case "block-scalar": {
          const end = token.props.slice(1);
          let oa = source2.length;
          if (token.props[0].type === "block-scalar-header")
            oa -= token.props[0].source.length;
          for (const tok of end)
            tok.offset += oa;
          delete token.props;
          Object.assign(token, { type, source: source2, end });
          break;
        }
        case "block-map":
        case "block-seq": {
          const offset = token.offset + source2.length;
          const nl = { type: "newline", offset, indent: token.indent, source: "\n" };
          delete token.items;
          Object.assign(token, { type, source: source2, end: [nl] });
          break;
        }
        default: {
          const indent = "indent" in token ? token.indent : -1;
          const end = "end" in token && Array.isArray(token.end) ? token.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
          for (const key2 of Object.keys(token))
            if (key2 !== "type" && key2 !== "offset")
              delete token[key2];
          Object.assign(token, { type, indent, source: source2, end });
        }
      }
    }
    exports.createScalarToken = createScalarToken;
    exports.resolveAsScalar = resolveAsScalar;
    exports.setScalarValue = setScalarValue;
  }
});

// node_modules/yaml/dist/parse/cst-stringify.js
var require_cst_stringify = __commonJS({
  "node_modules/yaml/dist/parse/cst-stringify.js"(exports) {
    "use strict";
    var stringify3 = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
    function stringifyToken(token) {
      switch (token.type) {
        case "block-scalar": {
          let res = "";
          for (const tok of token.props)
            res += stringifyToken(tok);
          return res + token.source;
        }
        case "block-map":
        case "block-seq": {
          let res = "";
          for (const item of token.items)
            res += stringifyItem(item);
          return res;
        }
        case "flow-collection": {
          let res = token.start.source;
          for (const item of token.items)
            res += stringifyItem(item);
          for (const st of token.end)
            res += st.source;
          return res;
        }
        case "document": {
          let res = stringifyItem(token);
          if (token.end)
            for (const st of token.end)
              res += st.source;
          return res;
        }
        default: {
          let res = token.source;
          if ("end" in token && token.end)
            for (const st of token.end)
              res += st.source;
          return res;
        }
      }
    }
    function stringifyItem({ start, key: key2, sep: sep4, value }) {
      let res = "";
      for (const st of start)
        res += st.source;
      if (key2)
        res += stringifyToken(key2);
      if (sep4)
        for (const st of sep4)
          res += st.source;
      if (value)
        res += stringifyToken(value);
      return res;
    }
    exports.stringify = stringify3;
  }
});

// node_modules/yaml/dist/parse/cst-visit.js
var require_cst_visit = __commonJS({
  "node_modules/yaml/dist/parse/cst-visit.js"(exports) {
    "use strict";
    var BREAK = /* @__PURE__ */ Symbol("break visit");
    var SKIP = /* @__PURE__ */ Symbol("skip children");
    var REMOVE = /* @__PURE__ */ Symbol("remove item");
    function visit2(cst, visitor) {
      if ("type" in cst && cst.type === "document")
        cst = { start: cst.start, value: cst.value };
      _visit(Object.freeze([]), cst, visitor);
    }
    visit2.BREAK = BREAK;
    visit2.SKIP = SKIP;
    visit2.REMOVE = REMOVE;
    visit2.itemAtPath = (cst, path2) => {
      let item = cst;
      for (const [field, index] of path2) {
        const tok = item?.[field];
        if (tok && "items" in tok) {
          item = tok.items[index];
        } else
          return void 0;
      }
      return item;
    };
    visit2.parentCollection = (cst, path2) => {
      const parent = visit2.itemAtPath(cst, path2.slice(0, -1));
      const field = path2[path2.length - 1][0];
      const coll = parent?.[field];
      if (coll && "items" in coll)
        return coll;
      throw new Error("Parent collection not found");
    };
    function _visit(path2, item, visitor) {
      let ctrl = visitor(item, path2);
      if (typeof ctrl === "symbol")
        return ctrl;
      for (const field of ["key", "value"]) {
        const token = item[field];
        if (token && "items" in token) {
          for (let i = 0; i < token.items.length; ++i) {
            const ci = _visit(Object.freeze(path2.concat([[field, i]])), token.items[i], visitor);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              token.items.splice(i, 1);
              i -= 1;
            }
          }
          if (typeof ctrl === "function" && field === "key")
            ctrl = ctrl(item, path2);
        }
      }
      return typeof ctrl === "function" ? ctrl(item, path2) : ctrl;
    }
    exports.visit = visit2;
  }
});

// node_modules/yaml/dist/parse/cst.js
var require_cst = __commonJS({
  "node_modules/yaml/dist/parse/cst.js"(exports) {
    "use strict";
    var cstScalar = require_cst_scalar();
    var cstStringify = require_cst_stringify();
    var cstVisit = require_cst_visit();
    var BOM = "\uFEFF";
    var DOCUMENT = "";
    var FLOW_END = "";
    var SCALAR3 = "";
    var isCollection = (token) => !!token && "items" in token;
    var isScalar3 = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
    function prettyToken(token) {
      switch (token) {
        case BOM:
          return "<BOM>";
        case DOCUMENT:
          return "<DOC>";
        case FLOW_END:
          return "<FLOW_END>";
        case SCALAR3:
          return "<SCALAR>";
        default:
          return JSON.stringify(token);
      }
    }
    function tokenType(source2) {
      switch (source2) {
        case BOM:
          return "byte-order-mark";
        case DOCUMENT:
          return "doc-mode";
        case FLOW_END:
          return "flow-error-end";
        case SCALAR3:
          return "scalar";
        case "---":
          return "doc-start";
        case "...":
          return "doc-end";
        case "":
        case "\n":
        case "\r\n":
          return "newline";
        case "-":
          return "seq-item-ind";
        case "?":
          return "explicit-key-ind";
        case ":":
          return "map-value-ind";
        case "{":
          return "flow-map-start";
        case "}":
          return "flow-map-end";
        case "[":
          return "flow-seq-start";
        case "]":
          return "flow-seq-end";
        case ",":
          return "comma";
      }
      switch (source2[0]) {
        case " ":
        case "	":
          return "space";
        case "#":
          return "comment";
        case "%":
          return "directive-line";
        case "*":
          return "alias";
        case "&":
          return "anchor";
        case "!":
          return "tag";
        case "'":
          return "single-quoted-scalar";
        case '"':
          return "double-quoted-scalar";
        case "|":
        case ">":
          return "block-scalar-header";
      }
      return null;
    }
    exports.createScalarToken = cstScalar.createScalarToken;
    exports.resolveAsScalar = cstScalar.resolveAsScalar;
    exports.setScalarValue = cstScalar.setScalarValue;
    exports.stringify = cstStringify.stringify;
    exports.visit = cstVisit.visit;
    exports.BOM = BOM;
    exports.DOCUMENT = DOCUMENT;
    exports.FLOW_END = FLOW_END;
    exports.SCALAR = SCALAR3;
    exports.isCollection = isCollection;
    exports.isScalar = isScalar3;
    exports.prettyToken = prettyToken;
    exports.tokenType = tokenType;
  }
});

// node_modules/yaml/dist/parse/lexer.js
var require_lexer = __commonJS({
  "node_modules/yaml/dist/parse/lexer.js"(exports) {
    "use strict";
    var cst = require_cst();
    function isEmpty2(ch) {
      switch (ch) {
        case void 0:
        case " ":
        case "\n":
        case "\r":
        case "	":
          return true;
        default:
          return false;
      }
    }
    var hexDigits = new Set("0123456789ABCDEFabcdef");
    var tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
    var flowIndicatorChars = new Set(",[]{}");
    var invalidAnchorChars = new Set(" ,[]{}\n\r	");
    var isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
    var Lexer = class {
      constructor() {
        this.atEnd = false;
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        this.buffer = "";
        this.flowKey = false;
        this.flowLevel = 0;
        this.indentNext = 0;
        this.indentValue = 0;
        this.lineEndPos = null;
        this.next = null;
        this.pos = 0;
      }
      /**
       * Generate YAML tokens from the `source` string. If `incomplete`,
       * a part of the last line may be left as a buffer for the next call.
       *
       * @returns A generator of lexical tokens
       */
      *lex(source2, incomplete = false) {
        if (source2) {
          if (typeof source2 !== "string")
            throw TypeError("source is not a string");
          this.buffer = this.buffer ? this.buffer + source2 : source2;
          this.lineEndPos = null;
        }
        this.atEnd = !incomplete;
        let next = this.next ?? "stream";
        while (next && (incomplete || this.hasChars(1)))
          next = yield* this.parseNext(next);
      }
      atLineEnd() {
        let i = this.pos;
        let ch = this.buffer[i];
        while (ch === " " || ch === "	")
          ch = this.buffer[++i];
        if (!ch || ch === "#" || ch === "\n")
          return true;
        if (ch === "\r")
          return this.buffer[i + 1] === "\n";
        return false;
      }
      charAt(n) {
        return this.buffer[this.pos + n];
      }
      continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
          let indent = 0;
          while (ch === " ")
            ch = this.buffer[++indent + offset];
          if (ch === "\r") {
            const next = this.buffer[indent + offset + 1];
            if (next === "\n" || !next && !this.atEnd)
              return offset + indent + 1;
          }
          return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
        }
        if (ch === "-" || ch === ".") {
          const dt = this.buffer.substr(offset, 3);
          if ((dt === "---" || dt === "...") && isEmpty2(this.buffer[offset + 3]))
            return -1;
        }
        return offset;
      }
      getLine() {
        let end = this.lineEndPos;
        if (typeof end !== "number" || end !== -1 && end < this.pos) {
          end = this.buffer.indexOf("\n", this.pos);
          this.lineEndPos = end;
        }
        if (end === -1)
          return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === "\r")
          end -= 1;
        return this.buffer.substring(this.pos, end);
      }
      hasChars(n) {
        return this.pos + n <= this.buffer.length;
      }
      setNext(state) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state;
        return null;
      }
      peek(n) {
        return this.buffer.substr(this.pos, n);
      }
      *parseNext(next) {
        switch (next) {
          case "stream":
            return yield* this.parseStream();
          case "line-start":
            return yield* this.parseLineStart();
          case "block-start":
            return yield* this.parseBlockStart();
          case "doc":
            return yield* this.parseDocument();
          case "flow":
            return yield* this.parseFlowCollection();
          case "quoted-scalar":
            return yield* this.parseQuotedScalar();
          case "block-scalar":
            return yield* this.parseBlockScalar();
          case "plain-scalar":
            return yield* this.parsePlainScalar();
        }
      }
      *parseStream() {
        let line = this.getLine();
        if (line === null)
          return this.setNext("stream");
        if (line[0] === cst.BOM) {
          yield* this.pushCount(1);
          line = line.substring(1);
        }
        if (line[0] === "%") {
          let dirEnd = line.length;
          let cs = line.indexOf("#");
          while (cs !== -1) {
            const ch = line[cs - 1];
            if (ch === " " || ch === "	") {
              dirEnd = cs - 1;
              break;
            } else {
              cs = line.indexOf("#", cs + 1);
            }
          }
          while (true) {
            const ch = line[dirEnd - 1];
            if (ch === " " || ch === "	")
              dirEnd -= 1;
            else
              break;
          }
          const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
          yield* this.pushCount(line.length - n);
          this.pushNewline();
          return "stream";
        }
        if (this.atLineEnd()) {
          const sp = yield* this.pushSpaces(true);
          yield* this.pushCount(line.length - sp);
          yield* this.pushNewline();
          return "stream";
        }
        yield cst.DOCUMENT;
        return yield* this.parseLineStart();
      }
      *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
          return this.setNext("line-start");
        if (ch === "-" || ch === ".") {
          if (!this.atEnd && !this.hasChars(4))
            return this.setNext("line-start");
          const s = this.peek(3);
          if ((s === "---" || s === "...") && isEmpty2(this.charAt(3))) {
            yield* this.pushCount(3);
            this.indentValue = 0;
            this.indentNext = 0;
            return s === "---" ? "doc" : "stream";
          }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty2(this.charAt(1)))
          this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
      }
      *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
          return this.setNext("block-start");
        if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty2(ch1)) {
          const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
          this.indentNext = this.indentValue + 1;
          this.indentValue += n;
          return "block-start";
        }
        return "doc";
      }
      *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
          return this.setNext("doc");
        let n = yield* this.pushIndicators();
        switch (line[n]) {
          case "#":
            yield* this.pushCount(line.length - n);
          // fallthrough
          case void 0:
            yield* this.pushNewline();
            return yield* this.parseLineStart();
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel = 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            return "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "doc";
          case '"':
          case "'":
            return yield* this.parseQuotedScalar();
          case "|":
          case ">":
            n += yield* this.parseBlockScalarHeader();
            n += yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - n);
            yield* this.pushNewline();
            return yield* this.parseBlockScalar();
          default:
            return yield* this.parsePlainScalar();
        }
      }
      *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
          nl = yield* this.pushNewline();
          if (nl > 0) {
            sp = yield* this.pushSpaces(false);
            this.indentValue = indent = sp;
          } else {
            sp = 0;
          }
          sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
          return this.setNext("flow");
        if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty2(line[3])) {
          const atFlowEndMarker = indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}");
          if (!atFlowEndMarker) {
            this.flowLevel = 0;
            yield cst.FLOW_END;
            return yield* this.parseLineStart();
          }
        }
        let n = 0;
        while (line[n] === ",") {
          n += yield* this.pushCount(1);
          n += yield* this.pushSpaces(true);
          this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
          case void 0:
            return "flow";
          case "#":
            yield* this.pushCount(line.length - n);
            return "flow";
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel += 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            this.flowKey = true;
            this.flowLevel -= 1;
            return this.flowLevel ? "flow" : "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "flow";
          case '"':
          case "'":
            this.flowKey = true;
            return yield* this.parseQuotedScalar();
          case ":": {
            const next = this.charAt(1);
            if (this.flowKey || isEmpty2(next) || next === ",") {
              this.flowKey = false;
              yield* this.pushCount(1);
              yield* this.pushSpaces(true);
              return "flow";
            }
          }
          // fallthrough
          default:
            this.flowKey = false;
            return yield* this.parsePlainScalar();
        }
      }
      *parseQuotedScalar() {
        const quote2 = this.charAt(0);
        let end = this.buffer.indexOf(quote2, this.pos + 1);
        if (quote2 === "'") {
          while (end !== -1 && this.buffer[end + 1] === "'")
            end = this.buffer.indexOf("'", end + 2);
        } else {
          while (end !== -1) {
            let n = 0;
            while (this.buffer[end - 1 - n] === "\\")
              n += 1;
            if (n % 2 === 0)
              break;
            end = this.buffer.indexOf('"', end + 1);
          }
        }
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf("\n", this.pos);
        if (nl !== -1) {
          while (nl !== -1) {
            const cs = this.continueScalar(nl + 1);
            if (cs === -1)
              break;
            nl = qb.indexOf("\n", cs);
          }
          if (nl !== -1) {
            end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
          }
        }
        if (end === -1) {
          if (!this.atEnd)
            return this.setNext("quoted-scalar");
          end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? "flow" : "doc";
      }
      *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i = this.pos;
        while (true) {
          const ch = this.buffer[++i];
          if (ch === "+")
            this.blockScalarKeep = true;
          else if (ch > "0" && ch <= "9")
            this.blockScalarIndent = Number(ch) - 1;
          else if (ch !== "-")
            break;
        }
        return yield* this.pushUntil((ch) => isEmpty2(ch) || ch === "#");
      }
      *parseBlockScalar() {
        let nl = this.pos - 1;
        let indent = 0;
        let ch;
        loop: for (let i2 = this.pos; ch = this.buffer[i2]; ++i2) {
          switch (ch) {
            case " ":
              indent += 1;
              break;
            case "\n":
              nl = i2;
              indent = 0;
              break;
            case "\r": {
              const next = this.buffer[i2 + 1];
              if (!next && !this.atEnd)
                return this.setNext("block-scalar");
              if (next === "\n")
                break;
            }
            // fallthrough
            default:
              break loop;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("block-scalar");
        if (indent >= this.indentNext) {
          if (this.blockScalarIndent === -1)
            this.indentNext = indent;
          else {
            this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
          }
          do {
            const cs = this.continueScalar(nl + 1);
            if (cs === -1)
              break;
            nl = this.buffer.indexOf("\n", cs);
          } while (nl !== -1);
          if (nl === -1) {
            if (!this.atEnd)
              return this.setNext("block-scalar");
            nl = this.buffer.length;
          }
        }
        let i = nl + 1;
        ch = this.buffer[i];
        while (ch === " ")
          ch = this.buffer[++i];
        if (ch === "	") {
          while (ch === "	" || ch === " " || ch === "\r" || ch === "\n")
            ch = this.buffer[++i];
          nl = i - 1;
        } else if (!this.blockScalarKeep) {
          do {
            let i2 = nl - 1;
            let ch2 = this.buffer[i2];
            if (ch2 === "\r")
              ch2 = this.buffer[--i2];
            const lastChar = i2;
            while (ch2 === " ")
              ch2 = this.buffer[--i2];
            if (ch2 === "\n" && i2 >= this.pos && i2 + 1 + indent > lastChar)
              nl = i2;
            else
              break;
          } while (true);
        }
        yield cst.SCALAR;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
      }
      *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i = this.pos - 1;
        let ch;
        while (ch = this.buffer[++i]) {
          if (ch === ":") {
            const next = this.buffer[i + 1];
            if (isEmpty2(next) || inFlow && flowIndicatorChars.has(next))
              break;
            end = i;
          } else if (isEmpty2(ch)) {
            let next = this.buffer[i + 1];
            if (ch === "\r") {
              if (next === "\n") {
                i += 1;
                ch = "\n";
                next = this.buffer[i + 1];
              } else
                end = i;
            }
            if (next === "#" || inFlow && flowIndicatorChars.has(next))
              break;
            if (ch === "\n") {
              const cs = this.continueScalar(i + 1);
              if (cs === -1)
                break;
              i = Math.max(i, cs - 2);
            }
          } else {
            if (inFlow && flowIndicatorChars.has(ch))
              break;
            end = i;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("plain-scalar");
        yield cst.SCALAR;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? "flow" : "doc";
      }
      *pushCount(n) {
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos += n;
          return n;
        }
        return 0;
      }
      *pushToIndex(i, allowEmpty) {
        const s = this.buffer.slice(this.pos, i);
        if (s) {
          yield s;
          this.pos += s.length;
          return s.length;
        } else if (allowEmpty)
          yield "";
        return 0;
      }
      *pushIndicators() {
        let n = 0;
        loop: while (true) {
          switch (this.charAt(0)) {
            case "!":
              n += yield* this.pushTag();
              n += yield* this.pushSpaces(true);
              continue loop;
            case "&":
              n += yield* this.pushUntil(isNotAnchorChar);
              n += yield* this.pushSpaces(true);
              continue loop;
            case "-":
            // this is an error
            case "?":
            // this is an error outside flow collections
            case ":": {
              const inFlow = this.flowLevel > 0;
              const ch1 = this.charAt(1);
              if (isEmpty2(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
                if (!inFlow)
                  this.indentNext = this.indentValue + 1;
                else if (this.flowKey)
                  this.flowKey = false;
                n += yield* this.pushCount(1);
                n += yield* this.pushSpaces(true);
                continue loop;
              }
            }
          }
          break loop;
        }
        return n;
      }
      *pushTag() {
        if (this.charAt(1) === "<") {
          let i = this.pos + 2;
          let ch = this.buffer[i];
          while (!isEmpty2(ch) && ch !== ">")
            ch = this.buffer[++i];
          return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
        } else {
          let i = this.pos + 1;
          let ch = this.buffer[i];
          while (ch) {
            if (tagChars.has(ch))
              ch = this.buffer[++i];
            else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) {
              ch = this.buffer[i += 3];
            } else
              break;
          }
          return yield* this.pushToIndex(i, false);
        }
      }
      *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === "\n")
          return yield* this.pushCount(1);
        else if (ch === "\r" && this.charAt(1) === "\n")
          return yield* this.pushCount(2);
        else
          return 0;
      }
      *pushSpaces(allowTabs) {
        let i = this.pos - 1;
        let ch;
        do {
          ch = this.buffer[++i];
        } while (ch === " " || allowTabs && ch === "	");
        const n = i - this.pos;
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos = i;
        }
        return n;
      }
      *pushUntil(test) {
        let i = this.pos;
        let ch = this.buffer[i];
        while (!test(ch))
          ch = this.buffer[++i];
        return yield* this.pushToIndex(i, false);
      }
    };
    exports.Lexer = Lexer;
  }
});

// node_modules/yaml/dist/parse/line-counter.js
var require_line_counter = __commonJS({
  "node_modules/yaml/dist/parse/line-counter.js"(exports) {
    "use strict";
    var LineCounter = class {
      constructor() {
        this.lineStarts = [];
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        this.linePos = (offset) => {
          let low = 0;
          let high = this.lineStarts.length;
          while (low < high) {
            const mid = low + high >> 1;
            if (this.lineStarts[mid] < offset)
              low = mid + 1;
            else
              high = mid;
          }
          if (this.lineStarts[low] === offset)
            return { line: low + 1, col: 1 };
          if (low === 0)
            return { line: 0, col: offset };
          const start = this.lineStarts[low - 1];
          return { line: low, col: offset - start + 1 };
        };
      }
    };
    exports.LineCounter = LineCounter;
  }
});

// node_modules/yaml/dist/parse/parser.js
var require_parser = __commonJS({
  "node_modules/yaml/dist/parse/parser.js"(exports) {
    "use strict";
    var node_process = __require("process");
    var cst = require_cst();
    var lexer = require_lexer();
    function includesToken(list, type) {
      for (let i = 0; i < list.length; ++i)
        if (list[i].type === type)
          return true;
      return false;
    }
    function findNonEmptyIndex(list) {
      for (let i = 0; i < list.length; ++i) {
        switch (list[i].type) {
          case "space":
          case "comment":
          case "newline":
            break;
          default:
            return i;
        }
      }
      return -1;
    }
    function isFlowToken(token) {
      switch (token?.type) {
        case "alias":
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
        case "flow-collection":
          return true;
        default:
          return false;
      }
    }
    function getPrevProps(parent) {
      switch (parent.type) {
        case "document":
          return parent.start;
        case "block-map": {
          const it = parent.items[parent.items.length - 1];
          return it.sep ?? it.start;
        }
        case "block-seq":
          return parent.items[parent.items.length - 1].start;
        /* istanbul ignore next should not happen */
        default:
          return [];
      }
    }
    function getFirstKeyStartProps(prev) {
      if (prev.length === 0)
        return [];
      let i = prev.length;
      loop: while (--i >= 0) {
        switch (prev[i].type) {
          case "doc-start":
          case "explicit-key-ind":
          case "map-value-ind":
          case "seq-item-ind":
          case "newline":
            break loop;
        }
      }
      while (prev[++i]?.type === "space") {
      }
      return prev.splice(i, prev.length);
    }
    function arrayPushArray(target2, source2) {
      if (source2.length < 1e5)
        Array.prototype.push.apply(target2, source2);
      else
        for (let i = 0; i < source2.length; ++i)
          target2.push(source2[i]);
    }
    function fixFlowSeqItems(fc) {
      if (fc.start.type === "flow-seq-start") {
        for (const it of fc.items) {
          if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
            if (it.key)
              it.value = it.key;
            delete it.key;
            if (isFlowToken(it.value)) {
              if (it.value.end)
                arrayPushArray(it.value.end, it.sep);
              else
                it.value.end = it.sep;
            } else
              arrayPushArray(it.start, it.sep);
            delete it.sep;
          }
        }
      }
    }
    var Parser = class {
      /**
       * @param onNewLine - If defined, called separately with the start position of
       *   each new line (in `parse()`, including the start of input).
       */
      constructor(onNewLine) {
        this.atNewLine = true;
        this.atScalar = false;
        this.indent = 0;
        this.offset = 0;
        this.onKeyLine = false;
        this.stack = [];
        this.source = "";
        this.type = "";
        this.lexer = new lexer.Lexer();
        this.onNewLine = onNewLine;
      }
      /**
       * Parse `source` as a YAML stream.
       * If `incomplete`, a part of the last line may be left as a buffer for the next call.
       *
       * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
       *
       * @returns A generator of tokens representing each directive, document, and other structure.
       */
      *parse(source2, incomplete = false) {
        if (this.onNewLine && this.offset === 0)
          this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source2, incomplete))
          yield* this.next(lexeme);
        if (!incomplete)
          yield* this.end();
      }
      /**
       * Advance the parser by the `source` of one lexical token.
       */
      *next(source2) {
        this.source = source2;
        if (node_process.env.LOG_TOKENS)
          console.log("|", cst.prettyToken(source2));
        if (this.atScalar) {
          this.atScalar = false;
          yield* this.step();
          this.offset += source2.length;
          return;
        }
        const type = cst.tokenType(source2);
        if (!type) {
          const message = `Not a YAML token: ${source2}`;
          yield* this.pop({ type: "error", offset: this.offset, message, source: source2 });
          this.offset += source2.length;
        } else if (type === "scalar") {
          this.atNewLine = false;
          this.atScalar = true;
          this.type = "scalar";
        } else {
          this.type = type;
          yield* this.step();
          switch (type) {
            case "newline":
              this.atNewLine = true;
              this.indent = 0;
              if (this.onNewLine)
                this.onNewLine(this.offset + source2.length);
              break;
            case "space":
              if (this.atNewLine && source2[0] === " ")
                this.indent += source2.length;
              break;
            case "explicit-key-ind":
            case "map-value-ind":
            case "seq-item-ind":
              if (this.atNewLine)
                this.indent += source2.length;
              break;
            case "doc-mode":
            case "flow-error-end":
              return;
            default:
              this.atNewLine = false;
          }
          this.offset += source2.length;
        }
      }
      /** Call at end of input to push out any remaining constructions */
      *end() {
        while (this.stack.length > 0)
          yield* this.pop();
      }
      get sourceToken() {
        const st = {
          type: this.type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
        return st;
      }
      *step() {
        const top = this.peek(1);
        if (this.type === "doc-end" && top?.type !== "doc-end") {
          while (this.stack.length > 0)
            yield* this.pop();
          this.stack.push({
            type: "doc-end",
            offset: this.offset,
            source: this.source
          });
          return;
        }
        if (!top)
          return yield* this.stream();
        switch (top.type) {
          case "document":
            return yield* this.document(top);
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return yield* this.scalar(top);
          case "block-scalar":
            return yield* this.blockScalar(top);
          case "block-map":
            return yield* this.blockMap(top);
          case "block-seq":
            return yield* this.blockSequence(top);
          case "flow-collection":
            return yield* this.flowCollection(top);
          case "doc-end":
            return yield* this.documentEnd(top);
        }
        yield* this.pop();
      }
      peek(n) {
        return this.stack[this.stack.length - n];
      }
      *pop(error) {
        const token = error ?? this.stack.pop();
        if (!token) {
          const message = "Tried to pop an empty stack";
          yield { type: "error", offset: this.offset, source: "", message };
        } else if (this.stack.length === 0) {
          yield token;
        } else {
          const top = this.peek(1);
          if (token.type === "block-scalar") {
            token.indent = "indent" in top ? top.indent : 0;
          } else if (token.type === "flow-collection" && top.type === "document") {
            token.indent = 0;
          }
          if (token.type === "flow-collection")
            fixFlowSeqItems(token);
          switch (top.type) {
            case "document":
              top.value = token;
              break;
            case "block-scalar":
              top.props.push(token);
              break;
            case "block-map": {
              const it = top.items[top.items.length - 1];
              if (it.value) {
                top.items.push({ start: [], key: token, sep: [] });
                this.onKeyLine = true;
                return;
              } else if (it.sep) {
                it.value = token;
              } else {
                Object.assign(it, { key: token, sep: [] });
                this.onKeyLine = !it.explicitKey;
                return;
              }
              break;
            }
            case "block-seq": {
              const it = top.items[top.items.length - 1];
              if (it.value)
                top.items.push({ start: [], value: token });
              else
                it.value = token;
              break;
            }
            case "flow-collection": {
              const it = top.items[top.items.length - 1];
              if (!it || it.value)
                top.items.push({ start: [], key: token, sep: [] });
              else if (it.sep)
                it.value = token;
              else
                Object.assign(it, { key: token, sep: [] });
              return;
            }
            /* istanbul ignore next should not happen */
            default:
              yield* this.pop();
              yield* this.pop(token);
          }
          if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
            const last = token.items[token.items.length - 1];
            if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
              if (top.type === "document")
                top.end = last.start;
              else
                top.items.push({ start: last.start });
              token.items.splice(-1, 1);
            }
          }
        }
      }
      *stream() {
        switch (this.type) {
          case "directive-line":
            yield { type: "directive", offset: this.offset, source: this.source };
            return;
          case "byte-order-mark":
          case "space":
          case "comment":
          case "newline":
            yield this.sourceToken;
            return;
          case "doc-mode":
          case "doc-start": {
            const doc = {
              type: "document",
              offset: this.offset,
              start: []
            };
            if (this.type === "doc-start")
              doc.start.push(this.sourceToken);
            this.stack.push(doc);
            return;
          }
        }
        yield {
          type: "error",
          offset: this.offset,
          message: `Unexpected ${this.type} token in YAML stream`,
          source: this.source
        };
      }
      *document(doc) {
        if (doc.value)
          return yield* this.lineEnd(doc);
        switch (this.type) {
          case "doc-start": {
            if (findNonEmptyIndex(doc.start) !== -1) {
              yield* this.pop();
              yield* this.step();
            } else
              doc.start.push(this.sourceToken);
            return;
          }
          case "anchor":
          case "tag":
          case "space":
          case "comment":
          case "newline":
            doc.start.push(this.sourceToken);
            return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
          this.stack.push(bv);
        else {
          yield {
            type: "error",
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML document`,
            source: this.source
          };
        }
      }
      *scalar(scalar2) {
        if (this.type === "map-value-ind") {
          const prev = getPrevProps(this.peek(2));
          const start = getFirstKeyStartProps(prev);
          let sep4;
          if (scalar2.end) {
            sep4 = scalar2.end;
            sep4.push(this.sourceToken);
            delete scalar2.end;
          } else
            sep4 = [this.sourceToken];
          const map = {
            type: "block-map",
            offset: scalar2.offset,
            indent: scalar2.indent,
            items: [{ start, key: scalar2, sep: sep4 }]
          };
          this.onKeyLine = true;
          this.stack[this.stack.length - 1] = map;
        } else
          yield* this.lineEnd(scalar2);
      }
      *blockScalar(scalar2) {
        switch (this.type) {
          case "space":
          case "comment":
          case "newline":
            scalar2.props.push(this.sourceToken);
            return;
          case "scalar":
            scalar2.source = this.source;
            this.atNewLine = true;
            this.indent = 0;
            if (this.onNewLine) {
              let nl = this.source.indexOf("\n") + 1;
              while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf("\n", nl) + 1;
              }
            }
            yield* this.pop();
            break;
          /* istanbul ignore next should not happen */
          default:
            yield* this.pop();
            yield* this.step();
        }
      }
      *blockMap(map) {
        const it = map.items[map.items.length - 1];
        switch (this.type) {
          case "newline":
            this.onKeyLine = false;
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                map.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              it.start.push(this.sourceToken);
            }
            return;
          case "space":
          case "comment":
            if (it.value) {
              map.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              if (this.atIndentedComment(it.start, map.indent)) {
                const prev = map.items[map.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  map.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
        }
        if (this.indent >= map.indent) {
          const atMapIndent = !this.onKeyLine && this.indent === map.indent;
          const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
          let start = [];
          if (atNextItem && it.sep && !it.value) {
            const nl = [];
            for (let i = 0; i < it.sep.length; ++i) {
              const st = it.sep[i];
              switch (st.type) {
                case "newline":
                  nl.push(i);
                  break;
                case "space":
                  break;
                case "comment":
                  if (st.indent > map.indent)
                    nl.length = 0;
                  break;
                default:
                  nl.length = 0;
              }
            }
            if (nl.length >= 2)
              start = it.sep.splice(nl[1]);
          }
          switch (this.type) {
            case "anchor":
            case "tag":
              if (atNextItem || it.value) {
                start.push(this.sourceToken);
                map.items.push({ start });
                this.onKeyLine = true;
              } else if (it.sep) {
                it.sep.push(this.sourceToken);
              } else {
                it.start.push(this.sourceToken);
              }
              return;
            case "explicit-key-ind":
              if (!it.sep && !it.explicitKey) {
                it.start.push(this.sourceToken);
                it.explicitKey = true;
              } else if (atNextItem || it.value) {
                start.push(this.sourceToken);
                map.items.push({ start, explicitKey: true });
              } else {
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start: [this.sourceToken], explicitKey: true }]
                });
              }
              this.onKeyLine = true;
              return;
            case "map-value-ind":
              if (it.explicitKey) {
                if (!it.sep) {
                  if (includesToken(it.start, "newline")) {
                    Object.assign(it, { key: null, sep: [this.sourceToken] });
                  } else {
                    const start2 = getFirstKeyStartProps(it.start);
                    this.stack.push({
                      type: "block-map",
                      offset: this.offset,
                      indent: this.indent,
                      items: [{ start: start2, key: null, sep: [this.sourceToken] }]
                    });
                  }
                } else if (it.value) {
                  map.items.push({ start: [], key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, key: null, sep: [this.sourceToken] }]
                  });
                } else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
                  const start2 = getFirstKeyStartProps(it.start);
                  const key2 = it.key;
                  const sep4 = it.sep;
                  sep4.push(this.sourceToken);
                  delete it.key;
                  delete it.sep;
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: start2, key: key2, sep: sep4 }]
                  });
                } else if (start.length > 0) {
                  it.sep = it.sep.concat(start, this.sourceToken);
                } else {
                  it.sep.push(this.sourceToken);
                }
              } else {
                if (!it.sep) {
                  Object.assign(it, { key: null, sep: [this.sourceToken] });
                } else if (it.value || atNextItem) {
                  map.items.push({ start, key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [], key: null, sep: [this.sourceToken] }]
                  });
                } else {
                  it.sep.push(this.sourceToken);
                }
              }
              this.onKeyLine = true;
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs = this.flowScalar(this.type);
              if (atNextItem || it.value) {
                map.items.push({ start, key: fs, sep: [] });
                this.onKeyLine = true;
              } else if (it.sep) {
                this.stack.push(fs);
              } else {
                Object.assign(it, { key: fs, sep: [] });
                this.onKeyLine = true;
              }
              return;
            }
            default: {
              const bv = this.startBlockValue(map);
              if (bv) {
                if (bv.type === "block-seq") {
                  if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
                    yield* this.pop({
                      type: "error",
                      offset: this.offset,
                      message: "Unexpected block-seq-ind on same line with key",
                      source: this.source
                    });
                    return;
                  }
                } else if (atMapIndent) {
                  map.items.push({ start });
                }
                this.stack.push(bv);
                return;
              }
            }
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *blockSequence(seq) {
        const it = seq.items[seq.items.length - 1];
        switch (this.type) {
          case "newline":
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                seq.items.push({ start: [this.sourceToken] });
            } else
              it.start.push(this.sourceToken);
            return;
          case "space":
          case "comment":
            if (it.value)
              seq.items.push({ start: [this.sourceToken] });
            else {
              if (this.atIndentedComment(it.start, seq.indent)) {
                const prev = seq.items[seq.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  seq.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
          case "anchor":
          case "tag":
            if (it.value || this.indent <= seq.indent)
              break;
            it.start.push(this.sourceToken);
            return;
          case "seq-item-ind":
            if (this.indent !== seq.indent)
              break;
            if (it.value || includesToken(it.start, "seq-item-ind"))
              seq.items.push({ start: [this.sourceToken] });
            else
              it.start.push(this.sourceToken);
            return;
        }
        if (this.indent > seq.indent) {
          const bv = this.startBlockValue(seq);
          if (bv) {
            this.stack.push(bv);
            return;
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === "flow-error-end") {
          let top;
          do {
            yield* this.pop();
            top = this.peek(1);
          } while (top?.type === "flow-collection");
        } else if (fc.end.length === 0) {
          switch (this.type) {
            case "comma":
            case "explicit-key-ind":
              if (!it || it.sep)
                fc.items.push({ start: [this.sourceToken] });
              else
                it.start.push(this.sourceToken);
              return;
            case "map-value-ind":
              if (!it || it.value)
                fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                Object.assign(it, { key: null, sep: [this.sourceToken] });
              return;
            case "space":
            case "comment":
            case "newline":
            case "anchor":
            case "tag":
              if (!it || it.value)
                fc.items.push({ start: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                it.start.push(this.sourceToken);
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs = this.flowScalar(this.type);
              if (!it || it.value)
                fc.items.push({ start: [], key: fs, sep: [] });
              else if (it.sep)
                this.stack.push(fs);
              else
                Object.assign(it, { key: fs, sep: [] });
              return;
            }
            case "flow-map-end":
            case "flow-seq-end":
              fc.end.push(this.sourceToken);
              return;
          }
          const bv = this.startBlockValue(fc);
          if (bv)
            this.stack.push(bv);
          else {
            yield* this.pop();
            yield* this.step();
          }
        } else {
          const parent = this.peek(2);
          if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
            yield* this.pop();
            yield* this.step();
          } else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            fixFlowSeqItems(fc);
            const sep4 = fc.end.splice(1, fc.end.length);
            sep4.push(this.sourceToken);
            const map = {
              type: "block-map",
              offset: fc.offset,
              indent: fc.indent,
              items: [{ start, key: fc, sep: sep4 }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map;
          } else {
            yield* this.lineEnd(fc);
          }
        }
      }
      flowScalar(type) {
        if (this.onNewLine) {
          let nl = this.source.indexOf("\n") + 1;
          while (nl !== 0) {
            this.onNewLine(this.offset + nl);
            nl = this.source.indexOf("\n", nl) + 1;
          }
        }
        return {
          type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
      }
      startBlockValue(parent) {
        switch (this.type) {
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return this.flowScalar(this.type);
          case "block-scalar-header":
            return {
              type: "block-scalar",
              offset: this.offset,
              indent: this.indent,
              props: [this.sourceToken],
              source: ""
            };
          case "flow-map-start":
          case "flow-seq-start":
            return {
              type: "flow-collection",
              offset: this.offset,
              indent: this.indent,
              start: this.sourceToken,
              items: [],
              end: []
            };
          case "seq-item-ind":
            return {
              type: "block-seq",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: [this.sourceToken] }]
            };
          case "explicit-key-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            start.push(this.sourceToken);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start, explicitKey: true }]
            };
          }
          case "map-value-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start, key: null, sep: [this.sourceToken] }]
            };
          }
        }
        return null;
      }
      atIndentedComment(start, indent) {
        if (this.type !== "comment")
          return false;
        if (this.indent <= indent)
          return false;
        return start.every((st) => st.type === "newline" || st.type === "space");
      }
      *documentEnd(docEnd) {
        if (this.type !== "doc-mode") {
          if (docEnd.end)
            docEnd.end.push(this.sourceToken);
          else
            docEnd.end = [this.sourceToken];
          if (this.type === "newline")
            yield* this.pop();
        }
      }
      *lineEnd(token) {
        switch (this.type) {
          case "comma":
          case "doc-start":
          case "doc-end":
          case "flow-seq-end":
          case "flow-map-end":
          case "map-value-ind":
            yield* this.pop();
            yield* this.step();
            break;
          case "newline":
            this.onKeyLine = false;
          // fallthrough
          case "space":
          case "comment":
          default:
            if (token.end)
              token.end.push(this.sourceToken);
            else
              token.end = [this.sourceToken];
            if (this.type === "newline")
              yield* this.pop();
        }
      }
    };
    exports.Parser = Parser;
  }
});

// node_modules/yaml/dist/public-api.js
var require_public_api = __commonJS({
  "node_modules/yaml/dist/public-api.js"(exports) {
    "use strict";
    var composer = require_composer();
    var Document = require_Document();
    var errors = require_errors();
    var log2 = require_log();
    var identity = require_identity();
    var lineCounter = require_line_counter();
    var parser2 = require_parser();
    function parseOptions(options) {
      const prettyErrors = options.prettyErrors !== false;
      const lineCounter$1 = options.lineCounter || prettyErrors && new lineCounter.LineCounter() || null;
      return { lineCounter: lineCounter$1, prettyErrors };
    }
    function parseAllDocuments2(source2, options = {}) {
      const { lineCounter: lineCounter2, prettyErrors } = parseOptions(options);
      const parser$1 = new parser2.Parser(lineCounter2?.addNewLine);
      const composer$1 = new composer.Composer(options);
      const docs = Array.from(composer$1.compose(parser$1.parse(source2)));
      if (prettyErrors && lineCounter2)
        for (const doc of docs) {
          doc.errors.forEach(errors.prettifyError(source2, lineCounter2));
          doc.warnings.forEach(errors.prettifyError(source2, lineCounter2));
        }
      if (docs.length > 0)
        return docs;
      return Object.assign([], { empty: true }, composer$1.streamInfo());
    }
    function parseDocument2(source2, options = {}) {
      const { lineCounter: lineCounter2, prettyErrors } = parseOptions(options);
      const parser$1 = new parser2.Parser(lineCounter2?.addNewLine);
      const composer$1 = new composer.Composer(options);
      let doc = null;
      for (const _doc of composer$1.compose(parser$1.parse(source2), true, source2.length)) {
        if (!doc)
          doc = _doc;
        else if (doc.options.logLevel !== "silent") {
          doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
          break;
        }
      }
      if (prettyErrors && lineCounter2) {
        doc.errors.forEach(errors.prettifyError(source2, lineCounter2));
        doc.warnings.forEach(errors.prettifyError(source2, lineCounter2));
      }
      return doc;
    }
    function parse3(src, reviver, options) {
      let _reviver = void 0;
      if (typeof reviver === "function") {
        _reviver = reviver;
      } else if (options === void 0 && reviver && typeof reviver === "object") {
        options = reviver;
      }
      const doc = parseDocument2(src, options);
      if (!doc)
        return null;
      doc.warnings.forEach((warning) => log2.warn(doc.options.logLevel, warning));
      if (doc.errors.length > 0) {
        if (doc.options.logLevel !== "silent")
          throw doc.errors[0];
        else
          doc.errors = [];
      }
      return doc.toJS(Object.assign({ reviver: _reviver }, options));
    }
    function stringify3(value, replacer, options) {
      let _replacer = null;
      if (typeof replacer === "function" || Array.isArray(replacer)) {
        _replacer = replacer;
      } else if (options === void 0 && replacer) {
        options = replacer;
      }
      if (typeof options === "string")
        options = options.length;
      if (typeof options === "number") {
        const indent = Math.round(options);
        options = indent < 1 ? void 0 : indent > 8 ? { indent: 8 } : { indent };
      }
      if (value === void 0) {
        const { keepUndefined } = options ?? replacer ?? {};
        if (!keepUndefined)
          return void 0;
      }
      if (identity.isDocument(value) && !_replacer)
        return value.toString(options);
      return new Document.Document(value, _replacer, options).toString(options);
    }
    exports.parse = parse3;
    exports.parseAllDocuments = parseAllDocuments2;
    exports.parseDocument = parseDocument2;
    exports.stringify = stringify3;
  }
});

// node_modules/yaml/dist/index.js
var require_dist = __commonJS({
  "node_modules/yaml/dist/index.js"(exports) {
    "use strict";
    var composer = require_composer();
    var Document = require_Document();
    var Schema = require_Schema();
    var errors = require_errors();
    var Alias = require_Alias();
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var cst = require_cst();
    var lexer = require_lexer();
    var lineCounter = require_line_counter();
    var parser2 = require_parser();
    var publicApi = require_public_api();
    var visit2 = require_visit();
    exports.Composer = composer.Composer;
    exports.Document = Document.Document;
    exports.Schema = Schema.Schema;
    exports.YAMLError = errors.YAMLError;
    exports.YAMLParseError = errors.YAMLParseError;
    exports.YAMLWarning = errors.YAMLWarning;
    exports.Alias = Alias.Alias;
    exports.isAlias = identity.isAlias;
    exports.isCollection = identity.isCollection;
    exports.isDocument = identity.isDocument;
    exports.isMap = identity.isMap;
    exports.isNode = identity.isNode;
    exports.isPair = identity.isPair;
    exports.isScalar = identity.isScalar;
    exports.isSeq = identity.isSeq;
    exports.Pair = Pair.Pair;
    exports.Scalar = Scalar.Scalar;
    exports.YAMLMap = YAMLMap.YAMLMap;
    exports.YAMLSeq = YAMLSeq.YAMLSeq;
    exports.CST = cst;
    exports.Lexer = lexer.Lexer;
    exports.LineCounter = lineCounter.LineCounter;
    exports.Parser = parser2.Parser;
    exports.parse = publicApi.parse;
    exports.parseAllDocuments = publicApi.parseAllDocuments;
    exports.parseDocument = publicApi.parseDocument;
    exports.stringify = publicApi.stringify;
    exports.visit = visit2.visit;
    exports.visitAsync = visit2.visitAsync;
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output2 = input;
      if (output2.startsWith("./")) {
        output2 = output2.slice(2);
        state.prefix = "./";
      }
      return output2;
    };
    exports.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output2 = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output2 = `(?:^(?!${output2}).*$)`;
      }
      return output2;
    };
    exports.basename = (path2, { windows } = {}) => {
      const segs = path2.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code2) => {
      return code2 === CHAR_FORWARD_SLASH || code2 === CHAR_BACKWARD_SLASH;
    };
    var depth2 = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code2;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code2;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code2 = advance();
        let next;
        if (code2 === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code2 = advance();
          if (code2 === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code2 === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code2 = advance())) {
            if (code2 === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code2 === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code2 === CHAR_DOT && (code2 = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code2 === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code2 === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code2 === CHAR_PLUS || code2 === CHAR_AT || code2 === CHAR_ASTERISK || code2 === CHAR_QUESTION_MARK || code2 === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code2 === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code2 = advance())) {
                if (code2 === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code2 === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code2 === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code2 === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code2 === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code2 === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code2 = advance())) {
              if (code2 === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code2 === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code2 === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code2)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth2(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth2(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote2 = 0;
      let value = "";
      let escaped2 = false;
      for (const ch of input) {
        if (escaped2 === true) {
          value += ch;
          escaped2 = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped2 = true;
          continue;
        }
        if (ch === '"') {
          quote2 = quote2 === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote2 === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped2 = false;
      for (const ch of branch) {
        if (escaped2 === true) {
          escaped2 = false;
          continue;
        }
        if (ch === "\\") {
          escaped2 = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern2, requireEnd = true) => {
      if (pattern2[0] !== "+" && pattern2[0] !== "*" || pattern2[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote2 = 0;
      let escaped2 = false;
      for (let i = 1; i < pattern2.length; i++) {
        const ch = pattern2[i];
        if (escaped2 === true) {
          escaped2 = false;
          continue;
        }
        if (ch === "\\") {
          escaped2 = true;
          continue;
        }
        if (ch === '"') {
          quote2 = quote2 === 1 ? 0 : 1;
          continue;
        }
        if (quote2 === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern2.length - 1) {
              return;
            }
            return {
              type: pattern2[0],
              body: pattern2.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source2 = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source2}*`;
    };
    var getStarExtglobSequenceChars = (pattern2) => {
      let index = 0;
      const chars = [];
      while (index < pattern2.length) {
        const match = parseRepeatedExtglob(pattern2.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern2) => {
      let depth2 = 0;
      let value = pattern2.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth2++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth2;
    };
    var analyzeRepeatedExtglob = (body2, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body2).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal4 = normalizeSimpleBranch(branch);
        if (literal4 && literal4.length === 1) {
          safeChars.push(literal4);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse3 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate2 = () => {
        let count2 = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count2++;
        }
        if (count2 % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output2 = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output: output2 });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal4 = input.slice(token.startIndex, state.index + 1);
        const body2 = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body2, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal4;
          open.output = safeOutput || utils.escapeRegex(literal4);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output2 = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output2 = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse3(rest, { ...options, fastpaths: false }).output;
            output2 = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output: output2 });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output2 = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output2 = output2.replace(/\\/g, "");
          } else {
            output2 = output2.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output2 === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output2, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix5 = POSIX_REGEX_SOURCE[rest2];
                if (posix5) {
                  prev.value = pre + posix5;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped2 = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped2;
            prev.value = escaped2;
            continue;
          }
          prev.value = `(${capture}${escaped2}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output2 = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output2 = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output2 = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output: output2 });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output2 = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output2 = "|";
          }
          push({ type: "comma", value, output: output2 });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output2 = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output2 = `\\${value}`;
            }
            push({ type: "text", value, output: output2 });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate2();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse3.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source3 = create(match[1]);
            if (!source3) return;
            return source3 + DOT_LITERAL + match[2];
          }
        }
      };
      const output2 = utils.removePrefix(input, state);
      let source2 = create(output2);
      if (source2 && opts.strictSlashes !== true) {
        source2 += `${SLASH_LITERAL}?`;
      }
      return source2;
    };
    module.exports = parse3;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan = require_scan();
    var parse3 = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject2 = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch3 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch3(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject2(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix5 = opts.windows;
      const regex = isState ? picomatch3.compileRe(glob, options) : picomatch3.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch3(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output: output2 } = picomatch3.test(input, regex, options, { glob, posix: posix5 });
        const result = { glob, state, regex, posix: posix5, input, output: output2, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch3.test = (input, regex, options, { glob, posix: posix5 } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format4 = opts.format || (posix5 ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output2 = match && format4 ? format4(input) : input;
      if (match === false) {
        output2 = format4 ? format4(input) : input;
        match = output2 === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch3.matchBase(input, regex, options, posix5);
        } else {
          match = regex.exec(output2);
        }
      }
      return { isMatch: Boolean(match), match, output: output2 };
    };
    picomatch3.matchBase = (input, glob, options, posix5 = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch3.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix5 }));
    };
    picomatch3.isMatch = (str, patterns, options) => picomatch3(patterns, options)(str);
    picomatch3.parse = (pattern2, options) => {
      if (Array.isArray(pattern2)) return pattern2.map((p) => picomatch3.parse(p, options));
      return parse3(pattern2, { ...options, fastpaths: false });
    };
    picomatch3.scan = (input, options) => scan(input, options);
    picomatch3.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source2 = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source2 = `^(?!${source2}).*$`;
      }
      const regex = picomatch3.toRegex(source2, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch3.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse3.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse3(input, options);
      }
      return picomatch3.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch3.toRegex = (source2, options) => {
      try {
        const opts = options || {};
        return new RegExp(source2, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch3.constants = constants;
    module.exports = picomatch3;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch3(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch3, pico);
    module.exports = picomatch3;
  }
});

// core/changes/change.ts
var IMPACTS = ["breaks-code", "rejects-data", "needs-review", "safe"];
function phrase(words, ...quotes) {
  const parts = [words[0] ?? ""];
  for (const [index, quote2] of quotes.entries()) {
    const [first = "", ...rest] = typeof quote2 === "string" ? ["", quote2.length > 120 ? `${quote2.slice(0, 117)}...` : quote2, ""] : quote2;
    parts.push(`${parts.pop()}${first}`, ...rest);
    parts.push(`${parts.pop()}${words[index + 1]}`);
  }
  return parts;
}
function isBreaking({ impact }) {
  return impact === "breaks-code" || impact === "rejects-data";
}

// core/emit/emitter.ts
var MARK = "@generated by modelwright";

// core/support/collections.ts
function compareText(left, right) {
  return left < right ? -1 : left > right ? 1 : 0;
}
function unique(items3) {
  return [...new Set(items3)];
}
function uniqueBy(items3, keyOf) {
  const byKey = /* @__PURE__ */ new Map();
  for (const item of items3) getOrCreate(byKey, keyOf(item), () => item);
  return [...byKey.values()];
}
function getOrCreate(table, key2, create) {
  const known2 = table.get(key2);
  if (known2 !== void 0 || table.has(key2)) return known2;
  const created = create();
  table.set(key2, created);
  return created;
}
function groupBy(items3, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items3) getOrCreate(groups, keyOf(item), () => []).push(item);
  return groups;
}
function isDefined(value) {
  return value !== void 0;
}
function sole(items3) {
  return items3.length === 1 ? items3[0] : void 0;
}
function reachable(starts, next) {
  const seen = /* @__PURE__ */ new Set();
  const stack = starts.toReversed();
  while (stack.length > 0) {
    const item = stack.pop();
    if (seen.has(item)) continue;
    seen.add(item);
    const followers = next(item);
    for (let index = followers.length - 1; index >= 0; index--) stack.push(followers[index]);
  }
  return [...seen];
}

// core/changes/lock-format.ts
var LOCK_FILE = "modelwright.lock";
var LOCK_VERSION = 1;
function encodeStep(step) {
  return String(step).replace(/[\s%/\p{C}]/gu, (char) => `%${char.codePointAt(0)?.toString(16)};`);
}
function decodeStep(step) {
  return step.replace(/%([\da-f]{1,5});/g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));
}
var SETTINGS = ["language", "namespace", "runtime", "errors"];
function settingsOf({ namespace: namespace2, options }, runtime) {
  const { language, collectErrors, errorRegistryClass, exceptionClass } = options;
  const errors = collectErrors ? ["collected", errorRegistryClass] : ["first", exceptionClass];
  if (language !== "php") return { language, namespace: void 0, runtime: void 0, errors: void 0 };
  return { language, namespace: namespace2, runtime: runtime?.namespace ?? "own", errors: errors.filter(Boolean).join(" as ") };
}
function lockText(settings2, sections2) {
  let text2 = `# ${MARK}. Commit this file; "modelwright diff" compares against it.
# version ${LOCK_VERSION}
`;
  for (const name of SETTINGS) if (settings2[name]) text2 += `# ${name} ${settings2[name]}
`;
  for (const section of sections2) text2 += section;
  return text2;
}
function lockState(text2) {
  if (text2 === void 0) return "missing";
  if ((text2.includes("=======") || text2.includes(">>>>>>>")) && /^(<{7}|>{7})/m.test(text2)) return "conflicted";
  const version = Number(/^# version (\d+)$/m.exec(text2.slice(0, 300))?.[1]);
  return version === LOCK_VERSION ? "usable" : version > LOCK_VERSION ? "newer" : "damaged";
}
function settingIn(text2, name) {
  return new RegExp(`^# ${name} (.*)$`, "m").exec(text2.slice(0, 4e3))?.[1];
}
function parseLock(text2) {
  const classes = /* @__PURE__ */ new Map();
  for (const [, name = "", place = "", fact = "", value = ""] of text2.matchAll(/^([^#\s]\S*) (\S+) (\S+) ([^\n]*)/gm)) {
    const places = getOrCreate(classes, name, () => /* @__PURE__ */ new Map());
    getOrCreate(
      getOrCreate(places, place, () => /* @__PURE__ */ new Map()),
      fact,
      () => []
    ).push(value);
  }
  return classes;
}
var CHUNK = 1 << 14;
function differingParts(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start + CHUNK <= shorter && before.slice(start, start + CHUNK) === after.slice(start, start + CHUNK))
    start += CHUNK;
  const chunkAtEnd = (text2) => text2.slice(text2.length - tail - CHUNK, text2.length - tail);
  while (start + tail + CHUNK <= shorter && chunkAtEnd(before) === chunkAtEnd(after)) tail += CHUNK;
  const boundary = " # class ";
  const opening = before.lastIndexOf(boundary, start - boundary.length);
  const from = opening < 0 || start === 0 ? 0 : before.lastIndexOf("\n", opening) + 1;
  const closing = before.indexOf(boundary, before.indexOf("\n", before.length - tail));
  const kept = tail === 0 || closing < 0 ? 0 : before.length - before.lastIndexOf("\n", closing) - 1;
  return [before.slice(from, before.length - kept), after.slice(from, after.length - kept)];
}

// core/support/text.ts
function counted(count2, noun) {
  return `${count2} ${noun}${count2 === 1 ? "" : "s"}`;
}
function printable(text2) {
  return text2.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => char === "	" ? " " : char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function flat(text2) {
  return Buffer.from(text2).toString();
}

// core/changes/report.ts
var LABELS = {
  "breaks-code": "breaks code",
  "rejects-data": "rejects data",
  "needs-review": "needs review",
  safe: "safe"
};
function verdict(changes) {
  if (changes.length === 0) return "No change to the interface or the rules of the models.";
  const count2 = (impact) => changes.filter((change) => change.impact === impact).length;
  const word = changes.some(isBreaking) ? "Breaking" : count2("needs-review") > 0 ? "Needs review" : "Safe";
  const phrases = {
    "breaks-code": ["breaks code", "break code"],
    "rejects-data": ["rejects data that was valid", "reject data that was valid"],
    "needs-review": ["needs review", "need review"],
    safe: ["is safe", "are safe"]
  };
  const parts = IMPACTS.filter(count2).map((impact, index) => {
    const number2 = count2(impact);
    return `${index === 0 ? counted(number2, "change") : number2} ${phrases[impact][number2 === 1 ? 0 : 1]}`;
  });
  return `${word}: ${parts.join(", ")}.`;
}
function plainText(text2) {
  return printable(text2.join(""));
}
function sections(changes) {
  const ordered2 = changes.toSorted((left, right) => IMPACTS.indexOf(left.impact) - IMPACTS.indexOf(right.impact));
  return [...groupBy(ordered2, ({ target: target2, model }) => `${target2} ${model}`).values()];
}
function textReport(changes) {
  const blocks = sections(changes).map((section) => {
    const { target: target2, model, source: source2 } = section[0];
    const heading2 = printable(model === void 0 ? target2 : `${target2}: ${model} (${source2})`);
    return [heading2, ...section.map(({ impact, text: text2 }) => `  ${LABELS[impact].padEnd(12)}  ${plainText(text2)}`)].join(
      "\n"
    );
  });
  return [verdict(changes), ...blocks].join("\n\n");
}
function jsonReport(changes) {
  return {
    breaking: changes.some(isBreaking),
    changes: changes.map(({ target: target2, model, source: source2, impact, text: text2 }) => ({
      target: target2,
      model,
      source: source2,
      impact,
      message: text2.join("")
    }))
  };
}
function codeSpan(text2) {
  const inert = printable(text2).replace(
    /@(?=\w)|#(?=\d)|<(?=[a-z/!?])|\bGH(?=-\d)|\/(?=(issues|pull)\/\d)/gi,
    "$&\u200B"
  );
  const fence = "`".repeat(Math.max(0, ...(inert.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const space = fence.length > 1 || inert.trim() === "" ? " " : "";
  return `${fence}${space}${inert}${space}${fence}`;
}
function markdownSections(changes, showsTargets) {
  return sections(changes).map((section) => {
    const { target: target2, model, source: source2 = "" } = section[0];
    const place = model === void 0 ? `Target ${codeSpan(target2)}` : `${codeSpan(model)} from ${codeSpan(source2)}`;
    const items3 = section.map(({ impact, text: text2 }) => {
      const label = LABELS[impact].replace(/^./, (first) => first.toUpperCase());
      return `- ${impact === "safe" ? `${label}:` : `**${label}:**`} ${text2.map((part, index) => index % 2 ? codeSpan(part) : part).join("")}`;
    });
    return `#### ${place}${showsTargets && model !== void 0 ? ` in ${codeSpan(target2)}` : ""}
${items3.join("\n")}`;
  });
}
function markdownReport(changes, limit = Infinity) {
  const ordered2 = changes.toSorted((left, right) => IMPACTS.indexOf(left.impact) - IMPACTS.indexOf(right.impact));
  const showsTargets = new Set(changes.map(({ target: target2 }) => target2)).size > 1;
  const head = `**${verdict(changes)}**`;
  const render = (count2) => {
    const rest = changes.length - count2;
    const note = rest > 0 ? [`${counted(rest, "more change")} did not fit here; \`modelwright diff\` lists all.`] : [];
    return [head, ...markdownSections(ordered2.slice(0, count2), showsTargets), ...note].join("\n\n");
  };
  let [fitting, tooMany] = [0, Math.min(changes.length, limit) + 1];
  for (let count2 = tooMany - 1; tooMany - fitting > 1; count2 = Math.floor((fitting + tooMany) / 2)) {
    if (render(count2).length <= limit) fitting = count2;
    else tooMany = count2;
  }
  return render(fitting);
}

// core/support/paths.ts
import { isAbsolute, relative, sep } from "node:path";
function relativePath(folder, path2) {
  return relative(folder, path2).split(sep).join("/");
}
function isInside(path2, folder) {
  const route = relative(folder, path2);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}
function isWebUrl(text2) {
  return /^https?:\/\//i.test(text2);
}

// core/support/json.ts
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function isList(value) {
  return Array.isArray(value);
}
function isNumber(value) {
  return typeof value === "bigint" || typeof value === "number" && Number.isFinite(value);
}
function isScalar(value) {
  return typeof value !== "object" || value === null;
}
function member(value, key2) {
  return isObject(value) && Object.hasOwn(value, key2) ? value[key2] : void 0;
}
function entriesOf(value) {
  return isObject(value) ? Object.entries(value) : [];
}
function setMember(object, key2, value) {
  if (key2 === "__proto__") {
    Object.defineProperty(object, key2, { value, enumerable: true, writable: true, configurable: true });
  } else {
    object[key2] = value;
  }
}
function narrowInteger(value) {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
function stringify(value, sortKeys = false) {
  if (isList(value)) return `[${value.map((item) => stringify(item, sortKeys)).join(",")}]`;
  if (!isObject(value)) return isNumber(value) ? String(value) : JSON.stringify(value);
  const keys = sortKeys ? Object.keys(value).sort() : Object.keys(value);
  return `{${keys.map((key2) => `${JSON.stringify(key2)}:${stringify(value[key2] ?? null, sortKeys)}`).join(",")}}`;
}
function canonical(value) {
  return stringify(value, true);
}
function preview(value) {
  const text2 = stringify(value);
  return text2.length > 60 ? `${text2.slice(0, 57)}...` : text2;
}

// core/support/pointer.ts
function appendPointer(pointer, ...segments) {
  let result = pointer;
  for (const segment of segments) {
    const text2 = String(segment);
    result += `/${/[~/]/.test(text2) ? text2.replaceAll("~", "~0").replaceAll("/", "~1") : text2}`;
  }
  return result;
}
function splitPointer(pointer) {
  return pointer.split("/").slice(1).map((segment) => segment.includes("~") ? segment.replaceAll("~1", "/").replaceAll("~0", "~") : segment);
}
function parentPointer(pointer) {
  return pointer.slice(0, Math.max(0, pointer.lastIndexOf("/")));
}
function isWithin(pointer, ancestor) {
  return pointer.startsWith(ancestor) && (pointer.length === ancestor.length || pointer[ancestor.length] === "/");
}
function childAt(value, segment) {
  if (!isList(value)) return member(value, segment);
  return /^(0|[1-9]\d*)$/.test(segment) ? value[Number(segment)] : void 0;
}
function valueAt(root, pointer) {
  return splitPointer(pointer).reduce(childAt, root);
}

// node_modules/fastest-levenshtein/esm/mod.js
var peq = new Uint32Array(65536);
var myers_32 = (a, b) => {
  const n = a.length;
  const m = b.length;
  const lst = 1 << n - 1;
  let pv = -1;
  let mv = 0;
  let sc = n;
  let i = n;
  while (i--) {
    peq[a.charCodeAt(i)] |= 1 << i;
  }
  for (i = 0; i < m; i++) {
    let eq = peq[b.charCodeAt(i)];
    const xv = eq | mv;
    eq |= (eq & pv) + pv ^ pv;
    mv |= ~(eq | pv);
    pv &= eq;
    if (mv & lst) {
      sc++;
    }
    if (pv & lst) {
      sc--;
    }
    mv = mv << 1 | 1;
    pv = pv << 1 | ~(xv | mv);
    mv &= xv;
  }
  i = n;
  while (i--) {
    peq[a.charCodeAt(i)] = 0;
  }
  return sc;
};
var myers_x = (b, a) => {
  const n = a.length;
  const m = b.length;
  const mhc = [];
  const phc = [];
  const hsize = Math.ceil(n / 32);
  const vsize = Math.ceil(m / 32);
  for (let i = 0; i < hsize; i++) {
    phc[i] = -1;
    mhc[i] = 0;
  }
  let j = 0;
  for (; j < vsize - 1; j++) {
    let mv2 = 0;
    let pv2 = -1;
    const start2 = j * 32;
    const vlen2 = Math.min(32, m) + start2;
    for (let k = start2; k < vlen2; k++) {
      peq[b.charCodeAt(k)] |= 1 << k;
    }
    for (let i = 0; i < n; i++) {
      const eq = peq[a.charCodeAt(i)];
      const pb = phc[i / 32 | 0] >>> i & 1;
      const mb = mhc[i / 32 | 0] >>> i & 1;
      const xv = eq | mv2;
      const xh = ((eq | mb) & pv2) + pv2 ^ pv2 | eq | mb;
      let ph = mv2 | ~(xh | pv2);
      let mh = pv2 & xh;
      if (ph >>> 31 ^ pb) {
        phc[i / 32 | 0] ^= 1 << i;
      }
      if (mh >>> 31 ^ mb) {
        mhc[i / 32 | 0] ^= 1 << i;
      }
      ph = ph << 1 | pb;
      mh = mh << 1 | mb;
      pv2 = mh | ~(xv | ph);
      mv2 = ph & xv;
    }
    for (let k = start2; k < vlen2; k++) {
      peq[b.charCodeAt(k)] = 0;
    }
  }
  let mv = 0;
  let pv = -1;
  const start = j * 32;
  const vlen = Math.min(32, m - start) + start;
  for (let k = start; k < vlen; k++) {
    peq[b.charCodeAt(k)] |= 1 << k;
  }
  let score = m;
  for (let i = 0; i < n; i++) {
    const eq = peq[a.charCodeAt(i)];
    const pb = phc[i / 32 | 0] >>> i & 1;
    const mb = mhc[i / 32 | 0] >>> i & 1;
    const xv = eq | mv;
    const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
    let ph = mv | ~(xh | pv);
    let mh = pv & xh;
    score += ph >>> m - 1 & 1;
    score -= mh >>> m - 1 & 1;
    if (ph >>> 31 ^ pb) {
      phc[i / 32 | 0] ^= 1 << i;
    }
    if (mh >>> 31 ^ mb) {
      mhc[i / 32 | 0] ^= 1 << i;
    }
    ph = ph << 1 | pb;
    mh = mh << 1 | mb;
    pv = mh | ~(xv | ph);
    mv = ph & xv;
  }
  for (let k = start; k < vlen; k++) {
    peq[b.charCodeAt(k)] = 0;
  }
  return score;
};
var distance = (a, b) => {
  if (a.length < b.length) {
    const tmp = b;
    b = a;
    a = tmp;
  }
  if (b.length === 0) {
    return a.length;
  }
  if (a.length <= 32) {
    return myers_32(a, b);
  }
  return myers_x(a, b);
};

// core/support/suggest.ts
function swapsTwoNeighbours(left, right) {
  const at = [...left].findIndex((character, index) => character !== right[index]);
  return at >= 0 && `${left.slice(0, at)}${left[at + 1]}${left[at]}${left.slice(at + 2)}` === right;
}
function nearest(word, candidates, maxSlips = Infinity) {
  const typed = word.toLowerCase();
  let best;
  let fewest = maxSlips + 1;
  for (const candidate of candidates) {
    const meant = candidate.toLowerCase();
    if (Math.abs(meant.length - typed.length) >= fewest) continue;
    const slips = meant.length === typed.length && swapsTwoNeighbours(typed, meant) ? 1 : distance(typed, meant);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}
function didYouMean(word, candidates, maxSlips = Infinity) {
  const suggestion = nearest(word, candidates, maxSlips);
  return suggestion === void 0 ? void 0 : `Did you mean ${JSON.stringify(suggestion)}?`;
}

// core/config/shapes.ts
function mismatch(wanted, value) {
  return `Expected ${wanted}, got ${value === null ? "nothing" : preview(value)}.`;
}
function described(description, shape, fallback) {
  return {
    ...shape,
    schema: { description, ...shape.schema, ...fallback === void 0 ? {} : { default: fallback } }
  };
}
var anything = { schema: {}, read: (value) => value ?? void 0 };
var flag = {
  schema: { type: "boolean" },
  read: (value, pointer, complain) => typeof value === "boolean" ? value : complain(pointer, mismatch("true or false", value))
};
var text = {
  schema: { type: "string", minLength: 1 },
  read(value, pointer, complain) {
    if (typeof value !== "string" || value.trim() === "") return complain(pointer, mismatch("text", value));
    if (!/[\p{Cc}\u2028\u2029]/u.test(value.trim())) return value;
    return complain(
      pointer,
      `${preview(value)} holds a control character.`,
      "In double quotes a backslash starts an escape: use single quotes or none."
    );
  }
};
function refined(shape, refine) {
  return {
    schema: shape.schema,
    read(value, pointer, complain) {
      const read3 = shape.read(value, pointer, complain);
      return read3 === void 0 ? void 0 : refine(read3, (message, hint) => complain(pointer, message, hint));
    }
  };
}
function choice(...values) {
  const spellings = values.flatMap((value) => /^\d+$/.test(value) ? [Number(value), value] : [value]);
  return {
    schema: { enum: spellings },
    read(value, pointer, complain) {
      const word = typeof value === "number" || typeof value === "string" ? String(value).trim() : void 0;
      const hint = word === void 0 ? void 0 : didYouMean(word.replace(/^draft-?0?/i, ""), values, word.length / 3);
      return values.find((known2) => known2 === word) ?? complain(pointer, mismatch(`one of ${values.join(", ")}`, value), hint);
    }
  };
}
function listOf(item) {
  return {
    schema: { anyOf: [item.schema, { type: "array", items: item.schema }] },
    read(value, pointer, complain) {
      const items3 = isList(value) ? value.map((entry, index) => item.read(entry, appendPointer(pointer, index), complain)) : [item.read(value, pointer, complain)];
      return items3.includes(void 0) ? void 0 : items3;
    }
  };
}
function entries(value, pointer, complain) {
  if (value === null) return [];
  return isObject(value) ? Object.entries(value) : complain(pointer, mismatch("keys with values", value));
}
function mapOf(item, keyFault) {
  return {
    schema: { type: ["object", "null"], additionalProperties: item.schema },
    read(value, pointer, complain) {
      const given = entries(value, pointer, complain);
      const result = /* @__PURE__ */ new Map();
      for (const [key2, entry] of given ?? []) {
        const fault = keyFault?.(key2);
        const place = appendPointer(pointer, key2);
        const read3 = fault ? complain(place, fault) : item.read(entry, place, complain);
        if (read3 !== void 0) result.set(key2, read3);
      }
      return given && result;
    }
  };
}
function record(fields, required2 = [], hintFor = () => void 0) {
  const shapes = new Map(Object.entries(fields));
  return {
    schema: {
      type: required2.length > 0 ? "object" : ["object", "null"],
      properties: Object.fromEntries([...shapes].map(([key2, shape]) => [key2, shape.schema])),
      ...required2.length > 0 ? { required: required2 } : {},
      additionalProperties: false
    },
    read(value, pointer, complain) {
      const given = entries(value, pointer, complain);
      if (!given) return void 0;
      const result = {};
      for (const [key2, entry] of given) {
        const place = appendPointer(pointer, key2);
        const shape = shapes.get(key2);
        const read3 = shape ? shape.read(entry, place, complain) : complain(place, `Unknown key ${preview(key2)}.`, hintFor(key2) ?? didYouMean(key2, shapes.keys()));
        if (read3 !== void 0) result[key2] = read3;
      }
      for (const key2 of required2) {
        if (!given.some(([name]) => name === key2)) complain(pointer, `The key "${key2}" is missing.`);
      }
      return required2.every((key2) => key2 in result) ? result : void 0;
    }
  };
}

// core/config/identifiers.ts
var WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
var QUALIFIED = String.raw`${WORD}(?:\\${WORD})*`;
function matching(pattern2, wanted) {
  const expression = new RegExp(`^${pattern2}$`, "u");
  return refined(text, (value, complain) => {
    const name = value.trim().replace(/\\+/g, "\\").replace(/^\\|\\$/g, "").normalize("NFC");
    return expression.test(name) ? name : complain(`${preview(value)} is not ${wanted}.`);
  });
}
var className = matching(WORD, "a class name, such as Person");
var qualifiedName = matching(QUALIFIED, String.raw`a class name, such as App\Money`);
var staticMethod = matching(`${QUALIFIED}::${WORD}`, String.raw`a static method, such as App\Money::parse`);
var namespace = refined(
  matching(QUALIFIED, String.raw`a namespace, such as App\Model`),
  (name, complain) => /^namespace(\\|$)/i.test(name) ? complain('A PHP namespace cannot start with the word "namespace".') : name
);
var path = refined(text, (value) => value.trim().replaceAll("\\", "/"));
function isModuleExport(reference2) {
  return /^[^#]+#[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(reference2);
}
function orModuleExport(shape) {
  return {
    schema: shape.schema,
    read: (value, ...rest) => (typeof value === "string" && isModuleExport(value) ? text : shape).read(value, ...rest)
  };
}

// core/config/options.ts
function option(fallback, shape, description) {
  return { fallback, shape: described(description, shape, fallback instanceof Map ? void 0 : fallback) };
}
function optional(shape, description) {
  return option(void 0, shape, description);
}
var filter = refined(
  record(
    {
      call: described("The static method that gets the value and the options.", orModuleExport(staticMethod)),
      accepts: described(
        "The JSON types that the filter takes; all, if left out.",
        listOf(choice("null", "boolean", "integer", "number", "string", "array", "object"))
      ),
      returns: described(
        "The class or scalar type of the result. It makes the filter transforming.",
        orModuleExport(qualifiedName)
      ),
      serialize: described("The static method that turns a result back into JSON data.", orModuleExport(staticMethod)),
      options: described("A JSON Schema of the filter's options.", anything)
    },
    ["call"]
  ),
  (definition, complain) => definition.returns === void 0 === (definition.serialize === void 0) ? definition : complain('A transforming filter needs both "returns" and "serialize".')
);
var format = refined(
  record({
    pattern: described("An ECMA-262 pattern that the string must match.", text),
    call: described("A static method that takes the string and returns a boolean.", orModuleExport(staticMethod))
  }),
  (definition, complain) => definition.pattern === void 0 !== (definition.call === void 0) ? definition : complain('A format needs either "pattern" or "call".')
);
var OPTIONS = {
  language: option("php", choice("php", "typescript"), "The language of the models."),
  exclude: option([], listOf(path), "Globs left out of the source."),
  className: optional(className, "The root class's name, when the source is one JSON Schema file."),
  names: option(/* @__PURE__ */ new Map(), mapOf(className), "Schema location (person.json#/properties/car) to class name."),
  draft: option("7", choice("4", "6", "7", "2019-09", "2020-12"), "The dialect when $schema is absent or unknown."),
  forceDraft: option(false, flag, 'Use "draft" whatever $schema says.'),
  strictness: option("normal", choice("lenient", "normal", "strict"), "Which faults in a schema are errors."),
  assertFormats: option(true, flag, 'Check "format". An unknown format is an annotation.'),
  inferTypes: optional(flag, "A value with properties or items and no type must be an object or an array."),
  immutable: option(true, flag, "Generate no setters."),
  collectErrors: option(true, flag, "Report all violations, not only the first."),
  serialization: option(true, flag, "Generate toArray, toJSON and jsonSerialize."),
  implicitNull: option(false, flag, "Optional properties accept null."),
  defaultArraysToEmptyArray: option(false, flag, "An optional array that is absent reads as []."),
  denyAdditionalProperties: option(
    false,
    flag,
    "An object that does not say otherwise takes only declared properties."
  ),
  errorRegistryClass: optional(qualifiedName, "Your own exception class for collected errors."),
  exceptionClass: optional(qualifiedName, "Your own exception class for a first error."),
  enums: option(false, flag, "Generate native enums."),
  dateTimes: option(false, flag, "The formats date-time and date read as DateTimeImmutable."),
  builders: option(false, flag, "Generate a builder class for each model."),
  populate: option(false, flag, "Generate populate()."),
  unions: option("classes", choice("classes", "merge"), "What a oneOf or anyOf of references reads as."),
  mapsAsClasses: option(false, flag, "Generate a class even for an object that declares no properties."),
  deduplicate: option(false, flag, "Identical inline objects share one class, across files."),
  hideWriteOnly: option(false, flag, "writeOnly properties get no getter and are not serialised."),
  attributes: option(
    ["required", "readWriteOnly", "deprecated"],
    listOf(choice("required", "readWriteOnly", "deprecated", "source", "jsonSchema")),
    "The optional PHP attributes to generate."
  ),
  filters: option(/* @__PURE__ */ new Map(), mapOf(filter), "Your own filters, by name."),
  formats: option(/* @__PURE__ */ new Map(), mapOf(format), "Your own formats, by name."),
  plugins: option([], listOf(path), "Paths of ES modules that extend the generator.")
};
function column(pick) {
  return Object.fromEntries(
    Object.entries(OPTIONS).map(([name, entry]) => [name, pick(entry)])
  );
}
var DEFAULT_OPTIONS = column(({ fallback }) => fallback);
var OPTION_FIELDS = column(({ shape }) => shape);

// core/config/file-shape.ts
var output = refined(
  path,
  (folder, complain) => /^~(\/|$)/.test(folder) ? complain('"~" does not stand for the home folder here.', "Write the path out.") : folder
);
var destination = {
  output: described("The folder to write.", output),
  namespace: described("The PHP namespace of that folder.", namespace)
};
var source = refined(listOf(path), (list, complain) => list.length > 0 ? list : complain("The list is empty."));
var target = record(
  { source: described("A folder, file, glob or URL, or a list of them.", source), ...destination, ...OPTION_FIELDS },
  ["source", "output"]
);
var headers = mapOf(text, (name) => /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? void 0 : "This is not a header name.");
var refs = record({
  map: described(
    "URI prefix to local folder.",
    mapOf(path, (prefix) => URL.canParse(prefix) || prefix === "urn:" ? void 0 : "This is not an absolute URI.")
  ),
  allow: described(
    "URL prefixes that may be fetched, each with its headers. ${NAME} is an environment variable.",
    mapOf(headers, (prefix) => isWebUrl(prefix) && URL.canParse(prefix) ? void 0 : "This is not an http(s) URL.")
  )
});
function misplaced(key2) {
  if (Object.hasOwn(OPTION_FIELDS, key2)) return 'It belongs under "defaults" or in a target.';
  return key2 === "source" || Object.hasOwn(destination, key2) ? 'It belongs in a target, under "targets".' : void 0;
}
var CONFIG_FILE = record(
  {
    defaults: described("Options for every target.", record(OPTION_FIELDS, [], misplaced)),
    targets: described("What to generate, by name.", mapOf(target)),
    runtime: described(
      "One copy of the PHP runtime for all targets.",
      record(destination, ["output", "namespace"])
    ),
    refs: described("Where references to other hosts lead.", refs)
  },
  [],
  misplaced
);
function editorSchema() {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "modelwright.yml",
    ...CONFIG_FILE.schema,
    type: "object",
    required: ["targets"]
  };
}

// core/output/folder.ts
import { join as join4 } from "node:path";

// core/source/files.ts
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

// core/support/system-error.ts
var CAUSES = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way",
  EFBIG: "the file is larger than the system allows",
  EISDIR: "it is a folder",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only"
};
function errorCode(error) {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function causeOf(error) {
  const code2 = errorCode(error);
  return code2 === void 0 ? messageOf(error) : CAUSES[code2] ?? code2;
}

// core/source/limits.ts
var MAX_DOCUMENT_BYTES = 64 * 1024 * 1024;
var TOO_LARGE = "It is larger than the limit of 64 MiB a document.";
var MAX_SCHEMA_NESTING = 256;
var MAX_VALUE_NESTING = 2 * MAX_SCHEMA_NESTING + 128;
var TOO_DEEP = `The document is nested deeper than the limit of ${MAX_SCHEMA_NESTING} schemas.`;
var MAX_ALIAS_EXPANSION = 100;

// core/source/files.ts
function readContent(path2) {
  try {
    const stats = statSync(path2);
    if (!stats.isFile()) return { status: "refused", reason: "It is not a regular file." };
    return stats.size > MAX_DOCUMENT_BYTES ? { status: "refused", reason: TOO_LARGE } : { bytes: readFileSync(path2) };
  } catch (error) {
    const isMissing = ["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "");
    return isMissing ? { status: "missing", reason: "It does not exist." } : { status: "refused", reason: `The system says: ${causeOf(error)}.` };
  }
}
function statOrNothing(path2) {
  try {
    return statSync(path2, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function realPath(path2) {
  try {
    return realpathSync.native(path2);
  } catch {
    const parent = dirname(path2);
    return parent === path2 ? path2 : join(realPath(parent), basename(path2));
  }
}
function findUpwards(folder, names) {
  const found = names.map((name) => join(folder, name)).find((path2) => existsSync(path2));
  return found ?? (dirname(folder) === folder ? void 0 : findUpwards(dirname(folder), names));
}
function projectRoot(folder) {
  const git = findUpwards(folder, [".git"]);
  return git ? dirname(git) : folder;
}

// core/source/output-state.ts
import { lstatSync, readdirSync, readFileSync as readFileSync2 } from "node:fs";
import { join as join2 } from "node:path";
var SKIPPED_FOLDERS = /* @__PURE__ */ new Set([".git", "node_modules", "vendor"]);
function isGone(error) {
  return ["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "");
}
function occupantOf(path2, entry) {
  try {
    const stats = entry ?? lstatSync(path2);
    if (!stats.isFile()) return { is: stats.isDirectory() ? "folder" : "other" };
    const text2 = readFileSync2(path2, "utf8");
    return { is: "file", text: text2.includes("\r") ? text2.replaceAll("\r\n", "\n") : text2 };
  } catch (error) {
    return isGone(error) ? void 0 : { is: "unreadable", cause: causeOf(error) };
  }
}
function scanOutput(root, folder, mayBeGenerated2, found) {
  let entries2;
  try {
    entries2 = readdirSync(join2(root, folder), { withFileTypes: true });
  } catch (error) {
    if (!isGone(error)) found.set(folder, { is: "unreadable", cause: causeOf(error) });
    return;
  }
  for (const entry of entries2) {
    const path2 = folder === "" ? entry.name : `${folder}/${entry.name}`;
    const occupant = entry.isFile() && !mayBeGenerated2(entry.name) ? { is: "other" } : occupantOf(join2(root, path2), entry);
    if (occupant) found.set(path2.normalize("NFC"), occupant);
    if (entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name)) scanOutput(root, path2, mayBeGenerated2, found);
  }
}

// core/support/problem.ts
function fatal(message, at, hint) {
  return { category: "fatal", message, at, hint };
}
function describePlace({ document, pointer }) {
  const position = document.locate(pointer);
  return position ? `${document.label}:${position.line}:${position.column}` : `${document.label}#${pointer}`;
}
var UNDER_LENIENT = {
  malformed: "the keyword is ignored",
  contradiction: "the generated code rejects every value here"
};
function judge({ category, hint }, strictness) {
  const verdict2 = (severity, note) => {
    const text2 = [hint, note].filter(Boolean).join(" ");
    return text2 ? { severity, hint: text2 } : { severity };
  };
  if (category === "fatal") return verdict2("error");
  if (category === "suspicious") {
    return strictness === "strict" ? verdict2("error", 'With "strictness: normal" or "lenient" this is a warning.') : verdict2("warning");
  }
  return strictness === "lenient" ? verdict2("warning", `Because of "strictness: lenient", ${UNDER_LENIENT[category]}.`) : verdict2("error", `With "strictness: lenient" this is a warning and ${UNDER_LENIENT[category]}.`);
}
function diagnose(problem, strictness = "normal") {
  const { at, message } = problem;
  const base = { ...judge(problem, strictness), message };
  if (!at) return base;
  if ("label" in at) return { ...base, file: at.label, ...at.position };
  return { ...base, file: at.document.label, ...at.document.locate(at.pointer), pointer: at.pointer };
}
function hasErrors(diagnostics) {
  return diagnostics.some(({ severity }) => severity === "error");
}

// core/output/temporary.ts
import { basename as basename2, dirname as dirname2, join as join3 } from "node:path";
var TEMPORARY = /^\.modelwright-(\d+)-\d+\.tmp$/;
var count = 0;
function temporaryPath(path2) {
  return join3(dirname2(path2), `.modelwright-${process.pid}-${count++}.tmp`);
}
function isTemporary(path2) {
  return TEMPORARY.test(basename2(path2));
}
function isAbandoned(path2) {
  const pid = Number(TEMPORARY.exec(basename2(path2))?.[1]);
  try {
    return pid === process.pid || !process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "EPERM";
  }
}

// core/output/folder.ts
var HEADER = new RegExp(String.raw`^\ufeff?(?:<\?php\s*)?(?:/\*\*\s*\*|#) ${MARK}\b`);
function mayBeGenerated(name) {
  return /\.(php|ts)$|^modelwright\.lock$/.test(name);
}
function hasMark(text2) {
  return HEADER.test(text2);
}
function isGenerated(path2, occupant) {
  if (occupant.is !== "file") return false;
  return hasMark(occupant.text) || path2 === "modelwright.lock" && /^(<{7}|\s*$)/.test(occupant.text);
}
function outsideOtherOutputs(paths) {
  const folders = paths.filter((path2) => path2.endsWith("/modelwright.lock")).map((path2) => path2.slice(0, -"modelwright.lock".length));
  return (path2) => !folders.some((folder) => path2.startsWith(folder));
}
var OutputFolder = class {
  destination;
  base;
  wanted = /* @__PURE__ */ new Map();
  isBlocked = false;
  occupants;
  /** Messages give paths from `base`. */
  constructor(destination2, base) {
    this.destination = destination2;
    this.base = base;
  }
  textOf(path2) {
    const occupant = this.seen().get(path2);
    return occupant?.is === "file" ? occupant.text : void 0;
  }
  hasModels() {
    return [...this.seen()].some(([path2, occupant]) => isGenerated(path2, occupant));
  }
  /** Looks at an absolute path again, and tells whether a generated file may have changed. */
  refresh(absolute2) {
    const path2 = relativePath(this.destination.output, absolute2).normalize("NFC");
    if (!this.occupants || isTemporary(path2)) return false;
    const [before, now] = [this.occupants.get(path2), path2 === "" ? this.rootOccupant() : occupantOf(absolute2)];
    if (before?.is === "file" && now?.is === "file" && before.text === now.text) return false;
    if (path2 === "" || before?.is === "folder" || now?.is === "folder") {
      if (before?.is === now?.is) return false;
      this.forget();
      return true;
    }
    if (now) this.occupants.set(path2, now);
    else this.occupants.delete(path2);
    return this.wanted.has(path2) || this.isBlocked || [before, now].some((occupant) => occupant && isGenerated(path2, occupant));
  }
  forget() {
    this.occupants = void 0;
  }
  /** Takes note of a plan that has been carried out. */
  record({ changes, debris }) {
    const from = (absolute2) => relativePath(this.destination.output, absolute2);
    for (const path2 of debris) this.occupants?.delete(from(path2));
    for (const { path: path2, content } of changes) {
      if (content === void 0) this.occupants?.delete(from(path2));
      else this.occupants?.set(from(path2), { is: "file", text: content });
      for (const folder of content === void 0 ? [] : foldersAround(from(path2)))
        this.occupants?.set(folder, { is: "folder" });
    }
  }
  plan(files) {
    const { output: folder } = this.destination;
    const occupants = this.seen();
    const changes = [];
    const problems = /* @__PURE__ */ new Map();
    const debris = [];
    for (const [path2, content] of files) {
      const occupant = occupants.get(path2);
      if (occupant?.is === "file" && occupant.text === content) {
        occupant.text = content;
        continue;
      }
      const obstacle = this.obstacleTo(path2, occupants);
      if (obstacle !== void 0) problems.set(obstacle, this.inTheWay(obstacle, occupants.get(obstacle)));
      changes.push({ action: occupant ? "update" : "create", path: join4(folder, path2), content });
    }
    const written = new Set(changes.map(({ path: path2 }) => path2.toLowerCase()));
    const others = [];
    for (const path2 of occupants.keys()) if (!files.has(path2)) others.push([path2, occupants.get(path2)]);
    const isOurs = outsideOtherOutputs(others.map(([path2]) => path2));
    for (const [path2, occupant] of others) {
      if (isGenerated(path2, occupant) && isOurs(path2))
        changes.push({ action: "delete", path: join4(folder, path2), content: void 0 });
      else if (isTemporary(path2) && isAbandoned(path2)) debris.push(join4(folder, path2));
      else if (written.has(join4(folder, path2).toLowerCase())) problems.set(path2, this.inTheWay(path2, occupant));
    }
    changes.sort((left, right) => compareText(left.path, right.path));
    [this.wanted, this.isBlocked] = [files, problems.size > 0];
    const kept = files.size - changes.filter(({ action }) => action !== "delete").length;
    return { folder, changes, kept, debris, problems: [...problems.values()] };
  }
  /** The output folder itself may be reached through a link. */
  rootOccupant() {
    const stats = statOrNothing(this.destination.output);
    return stats && { is: stats.isDirectory() ? "folder" : "other" };
  }
  seen() {
    if (!this.occupants) {
      const { output: output2 } = this.destination;
      const root = this.rootOccupant();
      this.occupants = new Map(root ? [["", root]] : []);
      scanOutput(output2, "", mayBeGenerated, this.occupants);
    }
    return this.occupants;
  }
  obstacleTo(path2, occupants) {
    const own = occupants.get(path2);
    if (own) return isGenerated(path2, own) ? void 0 : path2;
    return foldersAround(path2).find((folder) => (occupants.get(folder)?.is ?? "folder") !== "folder");
  }
  inTheWay(path2, occupant) {
    const at = { label: relativePath(this.base, join4(this.destination.output, path2)) };
    if (occupant?.is === "unreadable") return fatal(`Cannot read this part of the output: ${occupant.cause}.`, at);
    const hint = `Only files marked "${MARK}" are overwritten. Move it, or give the class another name or output.`;
    return fatal("This was not generated by modelwright, and is in the way of a generated file.", at, hint);
  }
};
function foldersAround(path2) {
  return ["", ...[...path2.matchAll(/\//g)].map(({ index }) => path2.slice(0, index))];
}

// core/project/open.ts
import { resolve as resolve10 } from "node:path";

// core/config/parse.ts
import { resolve } from "node:path";

// core/config/languages.ts
var PHP_ONLY = [
  "namespace",
  "errorRegistryClass",
  "exceptionClass",
  "builders",
  "populate",
  "attributes",
  "hideWriteOnly",
  "serialization",
  "plugins"
];
var SCALAR = /^(string|int|integer|float|number|bool|boolean)$/;
function suits(definition, language) {
  const { call: call3, serialize, returns } = definition;
  const references = [call3, serialize, returns && !SCALAR.test(returns) ? returns : void 0];
  return references.every(
    (reference2) => reference2 === void 0 || isModuleExport(reference2) === (language === "typescript")
  );
}
function sortOut(settings2, language) {
  const misfits = [];
  const suited = Object.entries(settings2).flatMap(([name, value]) => {
    if (language === "typescript" && PHP_ONLY.includes(name)) {
      misfits.push({ path: [name], message: `"${name}" does not apply to TypeScript.` });
      return [];
    }
    if (name !== "filters" && name !== "formats") return [[name, value]];
    const entries2 = [...value];
    const form = language === "php" ? String.raw`a static method, such as App\Money::parse` : "a module and an export, such as ./money.js#parse";
    for (const [key2] of entries2.filter(([, definition]) => !suits(definition, language))) {
      misfits.push({ path: [name, key2], message: `For this language, name ${form}.` });
    }
    return [[name, new Map(entries2.filter(([, definition]) => suits(definition, language)))]];
  });
  return [Object.fromEntries(suited), misfits];
}

// core/config/parse.ts
function placeIn({ document }, pointer) {
  return document && { document, pointer };
}
function toTarget(input, name, entry, defaults) {
  const { source: source2, output: output2, namespace: namespace2 = "", ...own } = entry;
  const pointer = appendPointer("/targets", name);
  const sourcePointer = (index) => typeof valueAt(input.value, `${pointer}/source`) === "string" ? `${pointer}/source` : `${pointer}/source/${index}`;
  return {
    name,
    sources: source2.map((text2, index) => ({ text: text2, place: placeIn(input, sourcePointer(index)) })),
    output: resolve(input.folder, output2),
    namespace: namespace2,
    options: { ...DEFAULT_OPTIONS, ...sortOut(defaults, own.language ?? defaults.language ?? "php")[0], ...own },
    place: placeIn(input, `${pointer}/output`),
    placeOf: (option2, ...path2) => placeIn(input, appendPointer(option2 in own ? pointer : "/defaults", option2, ...path2))
  };
}
function requireNamespaces({ value }, complain) {
  for (const [name, target2] of entriesOf(member(value, "targets"))) {
    const language = member(target2, "language") ?? valueAt(value, "/defaults/language") ?? "php";
    if (isObject(target2) && language === "php" && member(target2, "namespace") === void 0) {
      const hint = String.raw`Give the PHP namespace of the output folder, such as App\Model.`;
      complain(appendPointer("/targets", name), 'The key "namespace" is missing.', hint);
    }
  }
}
function parseConfig(input) {
  const problems = [];
  const complain = (pointer, message, hint) => {
    const place = placeIn(input, pointer);
    problems.push(fatal(place ? message : `${splitPointer(pointer)[2]}: ${message}`, place, hint));
  };
  const file = CONFIG_FILE.read(input.value, "", complain);
  requireNamespaces(input, complain);
  for (const [name, entry] of file?.targets ?? []) {
    const [, misfits] = sortOut(entry, entry.language ?? file?.defaults?.language ?? "php");
    for (const { path: path2, message } of misfits)
      complain(appendPointer("/targets", name, ...path2), message, 'Under "defaults" it would be passed over.');
  }
  if (problems.length === 0 && !file?.targets?.size) {
    complain("", "The config has no targets.", 'Under "targets", add one with a source, an output and a namespace.');
  }
  if (!file?.targets || problems.length > 0) return { config: void 0, problems };
  const { folder } = input;
  const config = {
    folder,
    targets: [...file.targets].map(([name, entry]) => toTarget(input, name, entry, file.defaults ?? {})),
    runtime: file.runtime && {
      output: resolve(folder, file.runtime.output),
      namespace: file.runtime.namespace,
      place: placeIn(input, "/runtime/output")
    },
    refs: {
      map: new Map([...file.refs?.map ?? []].map(([prefix, path2]) => [prefix, resolve(folder, path2)])),
      allow: file.refs?.allow ?? /* @__PURE__ */ new Map()
    }
  };
  return { config, problems };
}

// core/source/config-file.ts
import { basename as basename3, dirname as dirname3, resolve as resolve2 } from "node:path";
import { pathToFileURL } from "node:url";

// core/source/syntax.ts
var ContentError = class extends Error {
  position;
  hint;
  constructor(message, position, hint) {
    super(message);
    this.position = position;
    this.hint = hint;
  }
};
var EXCERPT_RADIUS = 80;
function withoutSecrets(line) {
  return line.replace(/(https?:\/\/)[^\s/"']*@/gi, "$1...@").replace(/(https?:\/\/[^\s?"']*\?)[^\s#"']+/gi, "$1...").replace(/(\bBearer |\bAuthorization["']?: *["']?(?!Bearer ))(?!\$\{)[^"'\n]+/g, "$1...");
}
var LineIndex = class {
  text;
  starts = [0];
  constructor(text2) {
    this.text = text2;
    for (let at = text2.indexOf("\n"); at >= 0; at = text2.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }
  position(offset) {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const start = this.starts[low] ?? 0;
    const end = (this.starts[low + 1] ?? this.text.length + 1) - 1;
    const from = offset - start > EXCERPT_RADIUS ? offset : start;
    const to = Math.min(end, offset + EXCERPT_RADIUS);
    const excerpt = `${from > start ? "..." : ""}${withoutSecrets(this.text.slice(from, to).trim())}${to < end ? "..." : ""}`;
    return { line: low + 1, column: offset - start + 1, excerpt };
  }
};
function errorAt(text2, offset, message, hint) {
  return new ContentError(message, new LineIndex(text2).position(offset), hint);
}
function duplicateKey(text2, key2, firstOffset, offset) {
  const { line } = new LineIndex(text2).position(firstOffset);
  const message = `Duplicate key ${JSON.stringify(key2)}; it first stands on line ${line}.`;
  return errorAt(text2, offset, message, "Remove or rename one of the two.");
}
function lookalikeHint(text2) {
  const [character] = /[\u00a0\u2000-\u200d\u202f\u2060\u3000\ufeff\u2018\u2019\u201c\u201d]/.exec(text2) ?? [];
  if (character === void 0) return void 0;
  const code2 = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return /[\u2018-\u201d]/.test(character) ? `There is a typographic quote (${code2}) here: use a straight one.` : `There is a no-break or invisible space (${code2}) here: use a plain one.`;
}

// core/source/encoding.ts
var SAVE_AS_UTF8 = "Save it as UTF-8.";
function detect([first, second, third, fourth]) {
  if (first === 0 && second === 0) return "utf-32";
  if (first === 255 && second === 254 || second === 0) return third === 0 && fourth === 0 ? "utf-32" : "utf-16le";
  return first === 254 && second === 255 || first === 0 ? "utf-16be" : "utf-8";
}
function decode(bytes) {
  const encoding = detect(bytes);
  if (encoding === "utf-32") throw new ContentError("The file is not UTF-8 or UTF-16.", void 0, SAVE_AS_UTF8);
  const tidy = (text2) => (text2.includes("\r") ? text2.replace(/\r+\n|\r/g, "\n") : text2).replace(/^\ufeff+/, "");
  try {
    return tidy(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const damaged = tidy(new TextDecoder(encoding).decode(bytes));
    const message = "The file is not UTF-8 or UTF-16: it may be in a legacy encoding such as Windows-1252.";
    throw errorAt(damaged, Math.max(0, damaged.indexOf("\uFFFD")), message, SAVE_AS_UTF8);
  }
}

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text2, ignoreTrivia = false) {
  const len = text2.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count2, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count2 || !exact) {
      let ch = text2.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count2) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text2.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text2.length && text2.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
        pos++;
        while (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text2.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text2.length && (text2.charCodeAt(pos) === 69 || text2.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text2.length && text2.charCodeAt(pos) === 43 || text2.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
        pos++;
        while (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text2.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text2.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text2.charCodeAt(pos);
      if (ch === 34) {
        result += text2.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text2.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text2.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text2.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code2 = text2.charCodeAt(pos);
    if (isWhiteSpace(code2)) {
      do {
        pos++;
        value += String.fromCharCode(code2);
        code2 = text2.charCodeAt(pos);
      } while (isWhiteSpace(code2));
      return token = 15;
    }
    if (isLineBreak(code2)) {
      pos++;
      value += String.fromCharCode(code2);
      if (code2 === 13 && text2.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code2) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text2.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text2.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text2.substring(start, pos);
          return token = 12;
        }
        if (text2.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text2.charCodeAt(pos);
            if (ch === 42 && text2.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text2.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text2.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code2);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code2);
        pos++;
        if (pos === len || !isDigit(text2.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code2)) {
          pos++;
          code2 = text2.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text2.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code2);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code2) {
    if (isWhiteSpace(code2) || isLineBreak(code2)) {
      return false;
    }
    switch (code2) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};

// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parseTree(text2, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep4, offset, length) => {
      if (currentParent.type === "property") {
        if (sep4 === ":") {
          currentParent.colonOffset = offset;
        } else if (sep4 === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text2, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function visit(text2, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text2, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}

// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parseTree2 = parseTree;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code2) {
  switch (code2) {
    case 1:
      return "InvalidSymbol";
    case 2:
      return "InvalidNumberFormat";
    case 3:
      return "PropertyNameExpected";
    case 4:
      return "ValueExpected";
    case 5:
      return "ColonExpected";
    case 6:
      return "CommaExpected";
    case 7:
      return "CloseBraceExpected";
    case 8:
      return "CloseBracketExpected";
    case 9:
      return "EndOfFileExpected";
    case 10:
      return "InvalidCommentToken";
    case 11:
      return "UnexpectedEndOfComment";
    case 12:
      return "UnexpectedEndOfString";
    case 13:
      return "UnexpectedEndOfNumber";
    case 14:
      return "InvalidUnicode";
    case 15:
      return "InvalidEscapeCharacter";
    case 16:
      return "InvalidCharacter";
  }
  return "<unknown ParseErrorCode>";
}

// core/source/json.ts
var [QUOTE, BACKSLASH, COLON, SLASH] = [34, 92, 58, 47];
function endOfString(text2, start) {
  for (let at = text2.indexOf('"', start + 1); at >= 0; at = text2.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text2.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text2.length;
}
function endOfComment(text2, start) {
  const closer = text2[start + 1] === "*" ? "*/" : "\n";
  const at = text2.indexOf(closer, start + 2);
  return at < 0 ? text2.length : at + closer.length - 1;
}
function survey(text2) {
  let [keys, depth2, digits, longNumbers] = [0, 0, 0, false];
  for (let at = 0; at < text2.length; at++) {
    const code2 = text2.charCodeAt(at);
    digits = code2 >= 48 && code2 <= 57 ? digits + 1 : 0;
    if (code2 <= 32) continue;
    if (code2 === QUOTE) at = endOfString(text2, at);
    else if (code2 === COLON) keys++;
    else if (code2 === SLASH) at = endOfComment(text2, at);
    else if (code2 === 125 || code2 === 93) depth2--;
    else if ((code2 === 123 || code2 === 91) && ++depth2 > MAX_VALUE_NESTING) throw errorAt(text2, at, TOO_DEEP);
    else if (digits > 15) longNumbers = true;
  }
  return { keys, longNumbers };
}
function countKeys(value) {
  if (isScalar(value)) return 0;
  const children = isList(value) ? value : Object.values(value);
  let count2 = isList(value) ? 0 : children.length;
  for (const child2 of children) count2 += countKeys(child2);
  return count2;
}
function parsePlain(text2) {
  const { keys, longNumbers } = survey(text2);
  if (longNumbers) return void 0;
  try {
    const value = JSON.parse(text2);
    return countKeys(value) === keys ? value : void 0;
  } catch {
    return void 0;
  }
}
function syntaxTree(text2) {
  const errors = [];
  const tree = parseTree2(text2, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (tree && !error) return tree;
  const offset = error?.offset ?? 0;
  const cause = error ? printParseErrorCode(error.error).replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase() : "no value";
  const found = text2.slice(offset, offset + (error?.length ?? 0));
  const hint = found.startsWith("<<<<<<<") ? "Resolve the merge conflict." : lookalikeHint(found) ?? (/^['\p{L}]/u.test(found) ? "Keys and strings take double quotes." : void 0);
  throw errorAt(text2, offset, `Invalid JSON: ${cause}.`, hint);
}
function toValue(node, text2) {
  const children = node.children ?? [];
  if (node.type === "array") return children.map((child2) => toValue(child2, text2));
  if (node.type === "number") {
    const spelling = text2.slice(node.offset, node.offset + node.length);
    const [, integer] = /^(-?\d+)(?:\.0+)?$/.exec(spelling) ?? [];
    return integer === void 0 ? Number(spelling) : narrowInteger(BigInt(integer));
  }
  if (node.type !== "object") return node.value;
  const object = {};
  for (const property of children) {
    const [key2, value] = property.children;
    if (Object.hasOwn(object, key2.value)) {
      const first = children.find((other) => other.children?.[0]?.value === key2.value) ?? property;
      throw duplicateKey(text2, key2.value, first.offset, key2.offset);
    }
    setMember(object, key2.value, toValue(value, text2));
  }
  return object;
}
function parseJson(text2) {
  let tree;
  return {
    value: parsePlain(text2) ?? toValue(syntaxTree(text2), text2),
    offsetOf(path2) {
      tree ??= syntaxTree(text2);
      let [node, offset] = [tree, tree.offset];
      for (const segment of path2) {
        const child2 = node?.type === "array" ? node.children?.[Number(segment)] : node?.children?.find((property) => property.children?.[0]?.value === segment);
        offset = child2?.offset ?? offset;
        node = child2?.type === "property" ? child2.children?.[1] : child2;
      }
      return offset;
    }
  };
}

// core/source/yaml.ts
var import_yaml = __toESM(require_dist(), 1);
var QUOTE_STARS = "If it is text that starts with *, such as a glob, put it in quotes.";
var HINTS = {
  BAD_DQ_ESCAPE: "In double quotes a backslash starts an escape: use single quotes or none.",
  BAD_ALIAS: QUOTE_STARS,
  TAB_AS_INDENT: "Indent with spaces."
};
function offsetOf(node) {
  return (0, import_yaml.isNode)(node) ? node.range?.[0] : void 0;
}
function keyText({ key: key2 }) {
  if (!(0, import_yaml.isScalar)(key2)) return void 0;
  return typeof key2.value === "string" ? key2.value : key2.source ?? String(key2.value);
}
var Converter = class {
  written = 0;
  aliasTargets = /* @__PURE__ */ new Map();
  anchors = /* @__PURE__ */ new Map();
  text;
  constructor(text2) {
    this.text = text2;
  }
  convert(node, depth2) {
    this.written++;
    if (depth2 > MAX_VALUE_NESTING) throw this.error(node, TOO_DEEP);
    if ((0, import_yaml.isAlias)(node)) return this.follow(node, node.source, depth2);
    const anchor = { node };
    if ((0, import_yaml.isNode)(node) && node.anchor) this.anchors.set(node.anchor, anchor);
    anchor.result = this.convertContent(node, depth2);
    return anchor.result;
  }
  follow(alias, name, depth2) {
    const anchor = this.anchors.get(name);
    if (!anchor) throw this.error(alias, `YAML reads *${name} as an alias, and there is no such anchor.`, QUOTE_STARS);
    if (!anchor.result)
      throw this.error(alias, `The alias *${name} stands inside its own anchor.`, "Use $ref for recursion.");
    if (depth2 + anchor.result.height > MAX_VALUE_NESTING) throw this.error(alias, TOO_DEEP);
    this.aliasTargets.set(alias, anchor.node);
    return anchor.result;
  }
  convertContent(node, depth2) {
    if ((0, import_yaml.isMap)(node)) return this.convertMap(node, depth2);
    if ((0, import_yaml.isSeq)(node)) {
      const items3 = node.items.map((item) => this.convert(item, depth2 + 1));
      return container(
        items3.map(({ value: value2 }) => value2),
        items3
      );
    }
    const value = (0, import_yaml.isScalar)(node) ? node.value : null;
    if (typeof value === "bigint") return container(narrowInteger(value), []);
    const isJson = value === null || typeof value !== "object";
    return container(isJson || !(0, import_yaml.isScalar)(node) ? value : String(node.source), []);
  }
  convertMap(map, depth2) {
    const object = {};
    const offsets = /* @__PURE__ */ new Map();
    const children = [];
    for (const pair of map.items) {
      const aliased = (0, import_yaml.isAlias)(pair.key) || (0, import_yaml.isScalar)(pair.key) && pair.key.anchor ? this.convert(pair.key, depth2).value : void 0;
      const key2 = typeof aliased === "string" ? aliased : keyText(pair);
      if (key2 === void 0) throw this.error(pair.key ?? map, "A key must be plain text.", "Put it in quotes.");
      const isPlain = (0, import_yaml.isScalar)(pair.key) && pair.key.type === "PLAIN";
      const lookalike = isPlain ? lookalikeHint(key2.charAt(0)) : void 0;
      if (lookalike) throw this.error(pair.key, "A key starts with a character that YAML takes for text.", lookalike);
      const child2 = this.convert(pair.value, depth2 + 1);
      children.push(child2);
      if (key2 === "<<" && isPlain) {
        this.merge(object, child2.value, pair);
        continue;
      }
      const [first, offset] = [offsets.get(key2), offsetOf(pair.key) ?? 0];
      if (first !== void 0) throw duplicateKey(this.text, key2, first, offset);
      offsets.set(key2, offset);
      setMember(object, key2, child2.value);
    }
    return container(object, children);
  }
  merge(object, merged, pair) {
    for (const source2 of isList(merged) ? merged : [merged]) {
      if (!isObject(source2)) throw this.error(pair.key, "A merge key (<<) takes a mapping or a list of mappings.");
      for (const [key2, value] of Object.entries(source2)) {
        if (!Object.hasOwn(object, key2)) setMember(object, key2, value);
      }
    }
  }
  error(node, message, hint) {
    return errorAt(this.text, offsetOf(node) ?? 0, message, hint);
  }
};
function container(value, children) {
  let [size, height] = [1, 0];
  for (const child2 of children) [size, height] = [size + child2.size, Math.max(height, child2.height + 1)];
  return { value, size, height };
}
function syntaxTree2(text2) {
  const options = { intAsBigInt: true, uniqueKeys: false, merge: false, prettyErrors: false, schema: "core" };
  const documents = (0, import_yaml.parseAllDocuments)(text2, options);
  const error = documents.flatMap(({ errors }) => errors)[0];
  if (error?.code === "RESOURCE_EXHAUSTION") throw errorAt(text2, error.pos[0], TOO_DEEP);
  if (error) {
    const around2 = text2.slice(Math.max(0, error.pos[0] - 80), error.pos[1] + 80);
    const hint = /^<{7} /m.test(text2) ? "Resolve the merge conflict." : HINTS[error.code] ?? lookalikeHint(around2);
    throw errorAt(text2, error.pos[0], `Invalid YAML: ${error.message}.`, hint);
  }
  const [first, second] = documents.filter(({ contents }) => !(0, import_yaml.isScalar)(contents) || contents.source !== "");
  if (second) throw errorAt(text2, second.range[0], "The file holds more than one YAML document.", "Give each a file.");
  return first?.contents;
}
function syntaxTreeWithinStack(text2) {
  try {
    return syntaxTree2(text2);
  } catch (error) {
    throw error instanceof RangeError ? new ContentError(TOO_DEEP) : error;
  }
}
function parseYaml(text2) {
  const converter = new Converter(text2);
  const tree = syntaxTreeWithinStack(text2);
  const { value, size } = converter.convert(tree, 0);
  if (size >= converter.written * MAX_ALIAS_EXPANSION) {
    throw new ContentError(
      `Its aliases expand the YAML past the limit of ${MAX_ALIAS_EXPANSION} times its size.`,
      void 0,
      "Use $ref in their place."
    );
  }
  return {
    value,
    offsetOf(path2) {
      let [node, offset] = [tree, offsetOf(tree) ?? 0];
      for (const segment of path2) {
        node = converter.aliasTargets.get(node) ?? node;
        const pair = (0, import_yaml.isMap)(node) ? node.items.find((item) => keyText(item) === segment) : void 0;
        node = (0, import_yaml.isSeq)(node) ? node.items[Number(segment)] : pair?.value;
        offset = offsetOf(pair ? pair.key : node) ?? offset;
      }
      return offset;
    }
  };
}

// core/source/document.ts
function parse2(text2, url) {
  const path2 = url.replace(/[?#].*/s, "");
  const isJson = /\.json[c5]?$/i.test(path2) || !/\.ya?ml$/i.test(path2) && /^\s*[{[/]/.test(text2);
  if (text2.trim() === "") throw new ContentError("The file is empty.");
  if (isJson) return parseJson(text2);
  if (/^\s*\{\s*"/.test(text2)) {
    try {
      return parseJson(text2);
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
    }
  }
  return parseYaml(text2);
}
function parseDocument(bytes, origin) {
  try {
    const text2 = decode(bytes);
    const { value, offsetOf: offsetOf2 } = parse2(text2, origin.url);
    let lines2;
    const locate = (pointer) => {
      lines2 ??= new LineIndex(text2);
      return lines2.position(offsetOf2(splitPointer(pointer)));
    };
    return { status: "loaded", document: { ...origin, value, locate, edits: /* @__PURE__ */ new Map() } };
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    return {
      status: "invalid",
      problem: fatal(error.message, { label: origin.label, position: error.position }, error.hint)
    };
  }
}
function documentOf(value, origin) {
  return { ...origin, value, locate: () => void 0, edits: /* @__PURE__ */ new Map() };
}

// core/source/config-file.ts
var CONFIG_NAMES = ["modelwright.yml", "modelwright.yaml"];
function findConfigFile(cwd, given) {
  return given === void 0 ? findUpwards(cwd, CONFIG_NAMES) : resolve2(cwd, given);
}
function overlaps({ folder, targets, runtime }) {
  const outputs = [
    ...targets.map((target2) => ({ ...target2, title: `target "${target2.name}"` })),
    ...runtime ? [{ ...runtime, title: "the runtime" }] : []
  ].map((destination2) => ({ ...destination2, real: realPath(destination2.output).toLowerCase() }));
  const byPath = new Map(outputs.toReversed().map((output2) => [output2.real, output2]));
  return outputs.flatMap((inner) => {
    for (let path2 = inner.real; dirname3(path2) !== path2; path2 = dirname3(path2)) {
      const outer = byPath.get(path2);
      if (!outer || outer === inner || !isInside(inner.real, outer.real)) continue;
      const [innerPath, outerPath] = [inner, outer].map(({ output: output2 }) => relativePath(folder, output2) || ".");
      const message = `The output of ${inner.title} (${innerPath}) overlaps that of ${outer.title} (${outerPath}).`;
      return [fatal(message, inner.place, "Give each a folder of its own, neither inside the other.")];
    }
    return [];
  });
}
function readConfigFile(path2) {
  const content = readContent(path2);
  const label = basename3(path2);
  const loaded = "bytes" in content ? parseDocument(content.bytes, { url: pathToFileURL(path2).href, label }) : content;
  if (loaded.status === "invalid") return { config: void 0, problems: [loaded.problem] };
  if (loaded.status !== "loaded") {
    return { config: void 0, problems: [fatal(`Cannot read the config file. ${loaded.reason}`, { label })] };
  }
  const parsed = parseConfig({ folder: dirname3(path2), value: loaded.document.value, document: loaded.document });
  const problems = parsed.config ? overlaps(parsed.config) : [];
  return problems.length > 0 ? { config: void 0, problems } : parsed;
}

// core/project/project.ts
import { join as join10, resolve as resolve9, sep as sep3 } from "node:path";

// core/support/decimal.ts
function decompose(value) {
  const [mantissa = "", power = "0"] = String(value).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}
function isMultipleOf(value, divisor) {
  const [top, bottom] = [decompose(value), decompose(divisor)];
  const shift = top.exponent - bottom.exponent;
  const scale = 10n ** BigInt(Math.abs(shift));
  return (shift >= 0 ? top.digits * scale % bottom.digits : top.digits % (bottom.digits * scale)) === 0n;
}
function isInteger(value) {
  return typeof value === "bigint" || Number.isInteger(value);
}
function fitsInt64(value) {
  return value >= -(2n ** 63n) && value < 2n ** 63n;
}

// core/schema/kinds.ts
var NONE = 0;
var NULL = 1;
var BOOLEAN = 2;
var INTEGER = 4;
var FRACTION = 8;
var STRING = 16;
var ARRAY = 32;
var OBJECT = 64;
var NUMBER = INTEGER | FRACTION;
var SCALAR2 = NULL | BOOLEAN | NUMBER | STRING;
var ANY = SCALAR2 | ARRAY | OBJECT;
var KINDS_BY_NAME = /* @__PURE__ */ new Map([
  ["string", STRING],
  ["number", NUMBER],
  ["integer", INTEGER],
  ["boolean", BOOLEAN],
  ["array", ARRAY],
  ["object", OBJECT],
  ["null", NULL]
]);
function kindOf(value) {
  if (value === null) return NULL;
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value === "string") return STRING;
  if (typeof value === "object") return isList(value) ? ARRAY : OBJECT;
  return isInteger(value) ? INTEGER : FRACTION;
}
function covers(kinds, subset) {
  return (kinds & subset) === subset;
}
function unionOf(sets) {
  let union3 = NONE;
  for (const kinds of sets) union3 |= kinds;
  return union3;
}
var NAMES = Array.from({ length: ANY + 1 }, (_, kinds) => spell(kinds));
function typeNames(kinds) {
  return NAMES[kinds] ?? [];
}
function spell(kinds) {
  const numeric = kinds & FRACTION ? "number" : "integer";
  return [...KINDS_BY_NAME].filter(([name, own]) => kinds & own && (!(own & NUMBER) || name === numeric)).map(([name]) => name);
}
function kindsNamed(names) {
  return names ? unionOf(names.map((name) => KINDS_BY_NAME.get(name) ?? NONE)) : ANY;
}

// core/checks/tests.ts
var ALWAYS = { is: "constant", value: true };
var NEVER = { is: "constant", value: false };
function constant(value) {
  return value ? ALWAYS : NEVER;
}
function isKind(kinds) {
  return kinds === ANY ? ALWAYS : kinds === NONE ? NEVER : { is: "kind", kinds };
}
function among(values) {
  return values.length === 0 ? NEVER : { is: "among", values };
}
var negations = /* @__PURE__ */ new WeakMap();
function not(test) {
  if (test.is === "constant") return constant(!test.value);
  return test.is === "not" ? test.test : getOrCreate(negations, test, () => ({ is: "not", test }));
}
function junction(is, given, neutral) {
  const tests = given.flatMap((test) => test.is === is ? test.tests : test === neutral ? [] : [test]);
  if (tests.includes(not(neutral))) return not(neutral);
  return tests.length > 1 ? { is, tests } : tests[0] ?? neutral;
}
function all(tests) {
  return junction("all", tests, ALWAYS);
}
function any(tests) {
  return junction("any", tests, NEVER);
}
function one(given) {
  const tests = given.filter((test) => test !== NEVER);
  const open = tests.filter((test) => test !== ALWAYS);
  if (open.length < tests.length) return tests.length - open.length > 1 ? NEVER : not(any(open));
  return tests.length > 1 ? { is: "one", tests } : any(tests);
}
function when(condition, then, otherwise) {
  if (condition.is === "constant") return condition.value ? then : otherwise;
  if (then === otherwise) return then;
  if (then.is === "constant") return then.value ? any([condition, otherwise]) : all([not(condition), otherwise]);
  if (otherwise.is === "constant") return otherwise.value ? any([not(condition), then]) : all([condition, then]);
  return { is: "if", condition, then, else: otherwise };
}
function tagged(key2, given, otherwise) {
  const cases = given.filter(({ tags, test }) => tags.length > 0 && test !== otherwise);
  return cases.length === 0 ? otherwise : { is: "tagged", key: key2, cases, otherwise };
}
function hasTag(key2, tags) {
  return tagged(key2, [{ tags, test: ALWAYS }], NEVER);
}
var placed = /* @__PURE__ */ new WeakMap();
function aboutPlace(test) {
  if (test.is === "constant") return test;
  if (test.is === "all") return all(test.tests.map(aboutPlace));
  return test.is === "not" ? not(aboutPlace(test.test)) : getOrCreate(placed, test, () => ({ is: "place", test }));
}
function assertion(test, method2, ...details) {
  return { do: "assert", test, failure: { method: method2, details } };
}
function explainedBy(schemas) {
  return schemas.map((schema) => ({ schema }));
}
function kindsAfter(test, answer, known2) {
  if (test.is === "kind") return known2 & (answer ? test.kinds : ~test.kinds);
  if (test.is === "not") return kindsAfter(test.test, !answer, known2);
  if (test.is === "among" && answer) return known2 & unionOf(test.values.map(kindOf));
  if (test.is !== "all" && test.is !== "any") return known2;
  const passing = test.is === "all";
  let [rest, decided] = [known2, NONE];
  for (const part of test.tests) {
    decided |= kindsAfter(part, !passing, rest);
    rest = kindsAfter(part, passing, rest);
  }
  return answer === passing ? rest : decided;
}
function narrow(test, known2) {
  if (known2 === NONE) return NEVER;
  switch (test.is) {
    case "kind":
      return covers(test.kinds, known2) ? ALWAYS : isKind(test.kinds & known2);
    case "among": {
      const values = test.values.filter((value) => kindOf(value) & known2);
      return values.length === test.values.length ? test : among(values);
    }
    case "not":
      return not(narrow(test.test, known2));
    case "one":
      return one(test.tests.map((part) => narrow(part, known2)));
    case "all":
    case "any": {
      const tests = withKinds(test, known2).flatMap(([part, kinds]) => kinds === NONE ? [] : [narrow(part, kinds)]);
      return test.is === "all" ? all(tests) : any(tests);
    }
    case "if": {
      const [then, otherwise] = [true, false].map((answer) => kindsAfter(test.condition, answer, known2));
      return when(
        narrow(test.condition, known2),
        narrow(test.then, then ?? known2),
        narrow(test.else, otherwise ?? known2)
      );
    }
    case "tagged": {
      const cases = test.cases.map(({ tags, test: chosen }) => ({ tags, test: narrow(chosen, known2) }));
      return tagged(test.key, cases, narrow(test.otherwise, known2));
    }
    default:
      return test;
  }
}
function withKinds({ is, tests }, known2) {
  let rest = known2;
  return tests.map((test) => {
    const before = rest;
    rest = kindsAfter(test, is === "all", rest);
    return [test, before];
  });
}

// core/checks/keywords/bounds.ts
var BOUNDS = [
  ["minimum", "value", ">="],
  ["exclusiveMinimum", "value", ">"],
  ["maximum", "value", "<="],
  ["exclusiveMaximum", "value", "<"],
  ["minLength", "length", ">="],
  ["maxLength", "length", "<="],
  ["minItems", "items", ">="],
  ["maxItems", "items", "<="],
  ["minProperties", "properties", ">="],
  ["maxProperties", "properties", "<="]
];
var MEASURED = {
  value: NUMBER,
  length: STRING,
  items: ARRAY,
  properties: OBJECT
};
var bounds = BOUNDS.map(([name, measure, operator]) => ({
  names: [name],
  on: MEASURED[measure],
  steps: ({ [name]: limit = 0 }) => [assertion({ is: "compare", measure, operator, limit }, name, { value: limit })]
}));

// core/changes/keyword-changes.ts
var NOT_RULES = /* @__PURE__ */ new Set(["class", "source", "reads", "method", "schema", "overlaps", "others"]);
var LOWER = /* @__PURE__ */ new Set([
  ...BOUNDS.filter(([, , operator]) => operator[0] === ">").map(([name]) => name),
  "minContains"
]);
var UPPER = /* @__PURE__ */ new Set([
  ...BOUNDS.filter(([, , operator]) => operator[0] === "<").map(([name]) => name),
  "maxContains"
]);
function unquote(value) {
  try {
    return String(JSON.parse(value ?? '""'));
  } catch {
    return value ?? "";
  }
}
function toNumber(text2) {
  return /^-?\d+$/.test(text2) ? BigInt(text2) : Number(text2) || 0;
}
function loosens(name, before, after) {
  if (name === "minContains") return toNumber(after ?? "1") <= toNumber(before ?? "1");
  if (name === "nullable") return after !== void 0;
  if (["uses", "repeats", "discriminator", "filter", "custom"].includes(name)) return void 0;
  if (after === void 0) return true;
  if (name === "pattern" || name === "format") return void 0;
  if (before === void 0) return false;
  if (LOWER.has(name) || UPPER.has(name)) return LOWER.has(name) === toNumber(after) < toNumber(before);
  if (name === "multipleOf") return toNumber(after) > 0 && isMultipleOf(toNumber(before), toNumber(after));
  if (name !== "type") return name === "const" ? false : void 0;
  const allowed = unquote(after).split(" ");
  return unquote(before).split(" ").every((type) => allowed.includes(type) || type === "integer" && allowed.includes("number"));
}
function singleChange(name, before, after) {
  const isLooser = loosens(name, before, after);
  const impact = isLooser === void 0 || name === "default" ? "needs-review" : isLooser ? "safe" : "rejects-data";
  if (name === "never") return { impact, text: after ? phrase`is no longer allowed` : phrase`is now allowed` };
  if (name === "closed")
    return { impact, text: after ? phrase`now takes only declared properties` : phrase`now takes any property` };
  if (name === "uses") {
    const schema = (used) => used ? phrase`${unquote(used)}` : phrase`a schema written in place`;
    return { impact, text: phrase`follows ${schema(after)} instead of ${schema(before)}` };
  }
  if (before === void 0) return { impact, text: phrase`has the new rule ${`${name}: ${after}`}` };
  if (after === void 0) return { impact, text: phrase`no longer has ${`${name}: ${before}`}` };
  return { impact, text: phrase`has ${`${name}: ${after}`}, was ${before}` };
}
function setChanges(name, before, after) {
  const [old, now] = [new Set(before), new Set(after)];
  const [gone, added2] = [before.filter((value) => !now.has(value)), after.filter((value) => !old.has(value))];
  const finding = (impact, values, text2) => values.length === 0 ? [] : [{ impact, text: text2(values.slice(0, 50).join(", ")) }];
  if (name !== "enum") {
    const rule = name === "required" ? phrase`` : phrase`the pair `;
    return [
      ...finding("rejects-data", added2, (list) => phrase`now requires ${rule}${list}`),
      ...finding("safe", gone, (list) => phrase`no longer requires ${rule}${list}`)
    ];
  }
  if (before.length === 0) return finding("rejects-data", added2, (list) => phrase`now allows only ${list}`);
  if (after.length === 0) return finding("safe", gone, (list) => phrase`is no longer limited to ${list}`);
  return [
    ...finding("rejects-data", gone, (list) => phrase`no longer allows ${list}`),
    ...finding("safe", added2, (list) => phrase`now also allows ${list}`)
  ];
}
function isSuccessor(name, before, after) {
  const rival = {
    minimum: "exclusiveMinimum",
    exclusiveMinimum: "minimum",
    maximum: "exclusiveMaximum",
    exclusiveMaximum: "maximum",
    type: "enum"
  }[name];
  return rival !== void 0 && !before.has(name) && before.has(rival) && !after.has(rival);
}
function keywordChanges(before, after) {
  const isReplaced = before.has("uses") !== after.has("uses");
  return [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const [old = [], now = []] = [before.get(name), after.get(name)];
    if (NOT_RULES.has(name) || isReplaced && name !== "uses" || old.join("\n") === now.join("\n")) return [];
    if (isSuccessor(name, before, after)) return [{ ...singleChange(name, old[0], now[0]), impact: "needs-review" }];
    return name === "enum" || name === "required" || name === "dependentRequired" ? setChanges(name, old, now) : [singleChange(name, old[0], now[0])];
  });
}

// core/changes/api-changes.ts
function missing(before, after) {
  const kept = new Set(after);
  return before.filter((name) => !kept.has(name));
}
function typeChange(subject, before, after) {
  if (before === after || before === "never") return [];
  if (before === "mixed") return [{ impact: "safe", text: phrase`${subject} gives only ${after} now` }];
  if (before === `${after}|null`) return [{ impact: "safe", text: phrase`${subject} is never null now` }];
  if (after === `${before}|null`) return [{ impact: "breaks-code", text: phrase`${subject} can be null now` }];
  return [{ impact: "breaks-code", text: phrase`${subject} gives ${after}, was ${before}` }];
}
function apiAt(place, facts) {
  return unquote(facts.get(place)?.get("api")?.[0]).split(" ");
}
function propertyChanges(place, before, after) {
  const [[oldType = "", ...old], [type = "", ...now]] = [apiAt(place, before), apiAt(place, after)];
  const [key2, getter2 = ""] = [decodeStep(place.slice(1)), old[0]];
  const breaking = (text2) => [{ impact: "breaks-code", text: text2 }];
  const heir = getter2 !== now[0] && [...after.keys()].find((other) => apiAt(other, after)[1] === getter2);
  if (heir) return breaking(phrase`${getter2} reads ${decodeStep(heir.slice(1))} now, not ${key2}`);
  if (!after.has(place)) return breaking(phrase`${getter2} is gone`);
  const gone = missing(old, now).map((name) => name.replace(/(.*)=$/, "set $1"));
  return [
    ...typeChange(now[0] ?? key2, oldType, type),
    ...gone.length > 0 ? breaking(phrase`${gone.join(", ")} ${gone.length > 1 ? ["are"] : ["is"]} gone`) : []
  ];
}
function caseChanges(place, before, after) {
  const name = decodeStep(place.slice(1));
  const [old = "", now] = [before, after].map((facts) => facts.get(place)?.get("case")?.[0]);
  if (old === now) return [];
  return [
    { impact: "breaks-code", text: now ? phrase`${name} stands for ${now}, was ${old}` : phrase`${name} is gone` }
  ];
}
function apiChanges(before, after) {
  const own = (facts, name) => (facts.get("#")?.get(name) ?? []).map(unquote);
  if (own(before, "reads").length > own(after, "reads").length)
    return [{ impact: "breaks-code", text: phrase`the class is no longer a model` }];
  const retyped = (subject, fact) => {
    const [[old], [now]] = [own(before, fact), own(after, fact)];
    return old !== void 0 && now !== void 0 ? typeChange(subject, old, now) : [];
  };
  const gone = missing(own(before, "method"), own(after, "method"));
  return [
    ...retyped("fromJson()", "reads"),
    ...retyped("an undeclared member", "others"),
    ...gone.map((name) => ({ impact: "breaks-code", text: phrase`${name} is gone` })),
    ...[...before.keys()].flatMap((place) => {
      const changes = { "@": propertyChanges, ":": caseChanges }[place.charAt(0)];
      return changes?.(place, before, after) ?? [];
    })
  ];
}

// core/changes/places.ts
var KEYED = /* @__PURE__ */ new Set([
  "properties",
  "patternProperties",
  "dependentSchemas",
  "prefixItems",
  "allOf",
  "anyOf",
  "oneOf",
  "ref",
  "mapping"
]);
function stepsTo(place) {
  const steps2 = [];
  const parts = place.split("/");
  for (let index = 1; index < parts.length; index++) {
    const keyword = parts[index] ?? "";
    const parent = parts.slice(0, index).join("/");
    steps2.push({ parent, keyword, key: KEYED.has(keyword) ? decodeStep(parts[++index] ?? "") : void 0 });
  }
  return steps2;
}
function isContrary(place, versions) {
  const says = (parent, fact) => versions.some((facts) => facts.get(parent)?.has(fact));
  return stepsTo(place).some(
    ({ parent, keyword }) => keyword === "not" || keyword === "if" || keyword === "contains" && says(parent, "maxContains") || keyword === "oneOf" && says(parent, "overlaps")
  );
}
function describePlace2(place) {
  const words = stepsTo(place).map(({ keyword, key: key2 }) => {
    if (keyword === "properties") return `.${key2}`;
    if (keyword === "items" || keyword === "prefixItems") return `[${key2 ?? ""}]`;
    return key2 === void 0 ? `.${keyword}` : `.${keyword}[${key2}]`;
  });
  return words.length === 0 ? phrase`it` : phrase`${words.join("").replace(/^\./, "")}`;
}

// core/changes/rule-changes.ts
var ADDING = /* @__PURE__ */ new Set([
  ...["additionalProperties", "items", "propertyNames", "contains", "allOf", "ref", "dependentSchemas", "then", "else"],
  ...["unevaluatedProperties", "unevaluatedItems", "not"]
]);
function asksNothing(facts, place) {
  return facts.get(place)?.has("schema") === true && ![...facts.keys()].some((other) => other.startsWith(`${place}/`));
}
function added(place, { parent, keyword }, before, after) {
  const finding = (impact, text2 = phrase`is new`) => ({ impact, text: text2 });
  if (keyword === "properties") {
    const hadPatterns = [...before.keys()].some((other) => other.startsWith(`${parent}/patternProperties/`));
    const wasRefused = before.get(`${parent}/additionalProperties`)?.has("never") && !hadPatterns;
    if (wasRefused || asksNothing(after, place)) return finding("safe");
    return finding("needs-review", phrase`is new; data that already has this key must now fit it`);
  }
  if (keyword === "anyOf") return finding(before.has(`${parent}/anyOf/0`) ? "safe" : "rejects-data");
  if (!ADDING.has(keyword)) return finding("needs-review");
  if (after.get(place)?.has("never") && keyword !== "not") return finding("rejects-data", phrase`is now closed`);
  return finding(asksNothing(after, place) && keyword !== "not" && keyword !== "contains" ? "safe" : "rejects-data");
}
function removed({ parent, keyword }, after, usage) {
  const finding = (impact) => ({ impact, text: phrase`is gone from the schema` });
  const takesOver = (heir) => after.has(`${parent}/${heir}`) && !asksNothing(after, `${parent}/${heir}`);
  if (keyword === "properties" && takesOver("additionalProperties")) return finding("rejects-data");
  if (keyword === "anyOf" && after.has(`${parent}/anyOf/0`)) return finding("rejects-data");
  const isLooser = keyword === "properties" || keyword === "anyOf" || ADDING.has(keyword);
  return finding(isLooser && !usage.isEvaluating() ? "safe" : "needs-review");
}
function reshapedChoices(before, after, places) {
  const text2 = (facts, place) => JSON.stringify([...facts.get(place) ?? []]);
  const branches = places.filter((place) => /\/(any|one)Of\//.test(place) && text2(before, place) !== text2(after, place)).flatMap(branchesAround);
  const groups = groupBy(branches, ({ parent }) => parent);
  return new Set(
    [...groups].flatMap(
      ([parent, steps2]) => new Set(steps2.map(({ keyword, key: key2 }) => keyword + key2)).size > 1 ? parent : []
    )
  );
}
function branchesAround(place) {
  return stepsTo(place).filter(({ keyword }) => keyword === "anyOf" || keyword === "oneOf");
}
function ruleChanges(before, after, usage) {
  const places = [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])].filter((place) => place.startsWith("#"));
  const reshaped = reshapedChoices(before, after, places);
  return places.flatMap((place) => {
    const [old, now] = [before.get(place), after.get(place)];
    const step = old && now ? void 0 : stepsTo(place).at(-1);
    const parents = step ? [before.get(step.parent), after.get(step.parent)] : [];
    if (parents.some((facts) => !facts || facts.has("uses"))) return [];
    const findings = old && now ? keywordChanges(old, now) : step ? [now ? added(place, step, before, after) : removed(step, after, usage)] : [];
    const getter2 = `@${place.slice("#/properties/".length)}`;
    const isTold = step?.parent === "#" && before.has(getter2) && !after.has(getter2) && !usage.isContrary();
    return findings.filter(({ impact }) => impact !== "safe" || !isTold).map(({ impact, text: text2 }) => {
      const context = step?.parent ?? place;
      const isReshaped = impact === "rejects-data" && branchesAround(place).some(({ parent }) => reshaped.has(parent));
      const isUnsure = isReshaped || isContrary(context, [before, after]) || impact === "safe" && usage.isContrary();
      return { impact: isUnsure ? "needs-review" : impact, text: phrase`${describePlace2(place)} ${text2}` };
    });
  });
}

// core/changes/compare.ts
function usageIn(texts) {
  const answers = /* @__PURE__ */ new Map();
  const reachedFrom = (question, hint, startsOf) => getOrCreate(answers, question, () => {
    const locks = texts.filter((text2) => hint.test(text2)).map(parseLock);
    return new Set(
      locks.flatMap(
        (lock) => reachable(
          [...lock].flatMap((entry) => startsOf(...entry)),
          (name) => usedBy2(lock.get(name))
        )
      )
    );
  });
  const usedBy2 = (facts, isWanted = (_) => true) => [...facts ?? []].flatMap(
    ([place, own]) => own.has("uses") && isWanted(place) ? [unquote(own.get("uses")?.[0])] : []
  );
  const contrary = () => reachedFrom(
    "contrary",
    /\/not[ /]|\/if[ /]| overlaps | maxContains /,
    (_, facts) => usedBy2(facts, (place) => isContrary(place, [facts]))
  );
  const evaluating = () => reachedFrom(
    "evaluating",
    /\/unevaluated| closed /,
    (name, facts) => [...facts].some(([place, own]) => place.includes("/unevaluated") || own.has("closed")) ? [name] : []
  );
  return (name) => ({ isContrary: () => contrary().has(name), isEvaluating: () => evaluating().has(name) });
}
function classChanges(before, after, usage) {
  if (before && after) return [...apiChanges(before, after), ...ruleChanges(before, after, usage)];
  const isPublic = (before ?? after)?.get("#")?.get("class")?.[0] !== '"internal"';
  if (!isPublic) return [];
  return [
    before ? { impact: "breaks-code", text: phrase`the class is gone` } : { impact: "safe", text: phrase`new class` }
  ];
}
function compareLocks(target2, before, after, hadModels) {
  const whole = (finding) => [{ ...finding, target: target2, model: void 0, source: void 0 }];
  const state = lockState(before);
  if (state !== "usable" && (state !== "missing" || hadModels)) {
    return whole({ impact: "needs-review", text: phrase`there is no usable modelwright.lock to compare with` });
  }
  if (before === after) return [];
  const moved = SETTINGS.flatMap((name) => {
    const [was, is] = [settingIn(before ?? after, name), settingIn(after, name)];
    return was && is && was !== is ? whole({ impact: "breaks-code", text: phrase`${name}: ${is}, was ${was}` }) : [];
  });
  const [old, now] = differingParts(before ?? "", after).map(parseLock);
  const usage = usageIn([before ?? "", after]);
  const changes = [.../* @__PURE__ */ new Set([...old?.keys() ?? [], ...now?.keys() ?? []])].sort().flatMap((name) => {
    const source2 = unquote((now?.get(name) ?? old?.get(name))?.get("#")?.get("source")?.[0]);
    const model = name.replaceAll("/", "\\");
    return classChanges(old?.get(name), now?.get(name), usage(name)).map((finding) => ({
      ...finding,
      target: target2,
      model,
      source: source2
    }));
  });
  return [...moved, ...changes];
}

// core/emit/code.ts
var Code = class {
  text;
  constructor(text2) {
    this.text = text2;
  }
};
function trusted(text2) {
  return new Code(text2);
}
function textOf(piece) {
  return typeof piece === "object" ? piece.text : typeof piece === "number" ? String(piece) : "";
}
var templates = /* @__PURE__ */ new WeakMap();
var GAP = "\0";
function prepare(strings) {
  let text2 = strings.raw.join(GAP).replaceAll("\\`", "`").replaceAll("\\${", "${");
  const margin = /^\n( *)/.exec(text2)?.[1];
  if (margin !== void 0) text2 = text2.replaceAll(`
${margin}`, "\n").slice(1).trimEnd();
  const gaps = text2.split("\n").flatMap((line) => {
    const gap = { indent: /^ */.exec(line)?.[0] ?? "", isAlone: line.trim() === GAP };
    return line.split(GAP).slice(1).map(() => gap);
  });
  return { parts: text2.split(GAP), gaps, constant: gaps.length === 0 ? trusted(text2) : void 0 };
}
function code(strings, ...pieces) {
  let template = templates.get(strings);
  if (!template) {
    template = prepare(strings);
    templates.set(strings, template);
  }
  const { parts, gaps, constant: constant2 } = template;
  if (constant2) return constant2;
  let text2 = "";
  let before = parts[0] ?? "";
  for (let index = 0; index < gaps.length; index++) {
    const { indent, isAlone } = gaps[index];
    const piece = textOf(pieces[index]);
    const after = parts[index + 1] ?? "";
    if (piece === "" && isAlone) {
      const start = before.slice(0, before.length - indent.length);
      before = after === "" ? start.slice(0, -1) : start + after.slice(1);
      if (after === "" && start === "") text2 = text2.replace(/\n$/, "");
    } else {
      text2 += before + (indent === "" || !piece.includes("\n") ? piece : piece.replace(/\n(?!\n)/g, `
${indent}`));
      before = after;
    }
  }
  return trusted(text2 + before);
}
function join5(pieces, separator) {
  const texts = [];
  for (const piece of pieces) {
    const text2 = textOf(piece);
    if (text2 !== "") texts.push(text2);
  }
  return trusted(texts.join(separator));
}
function lines(pieces) {
  return join5(pieces, "\n");
}
function paragraphs(pieces) {
  return join5(pieces, "\n\n");
}
function isEmpty(piece) {
  return textOf(piece) === "";
}
function fits(piece, width) {
  const text2 = textOf(piece);
  return text2.length <= width && !text2.includes("\n");
}
function bracketed(open, items3, close, width = 70) {
  const flat2 = join5(items3, ", ");
  if (fits(flat2, width)) return code`${open}${flat2}${close}`;
  return code`
    ${open}
        ${join5(items3, ",\n")},
    ${close}`;
}

// core/emit/reserved.ts
var WORDS = new Set(
  `abstract and array as bool boolean break callable case catch class clone const continue declare default die do double
  echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile enum eval exit extends false final finally
  float fn for foreach function global goto if implements include include_once instanceof insteadof int integer
  interface isset iterable list match mixed namespace never new null numeric object or parent print private protected
  public readonly require require_once resource return self static string switch throw trait true try unset use var
  void while xor yield
  con prn aux nul com1 com2 com3 com4 com5 com6 com7 com8 com9 lpt1 lpt2 lpt3 lpt4 lpt5 lpt6 lpt7 lpt8 lpt9`.split(
    /\s+/
  )
);
function isReservedName(name) {
  return WORDS.has(name.toLowerCase());
}

// core/support/memo.ts
var currentReads;
var depth = 0;
var MAX_DEPTH = 80;
var Signal = class {
  timesFired = 0;
  readers;
  /** Makes the running computation depend on this signal. */
  track() {
    if (currentReads === null) currentReads = /* @__PURE__ */ new Set();
    currentReads?.add(this);
  }
  fire() {
    const queue = [this];
    for (let signal = queue.pop(); signal; signal = queue.pop()) {
      const readers = signal.readers;
      signal.readers = void 0;
      signal.timesFired++;
      signal.expire();
      for (const reader of readers ?? []) queue.push(reader);
    }
  }
  expire() {
  }
  subscribe(source2) {
    source2.readers ??= /* @__PURE__ */ new Set();
    source2.readers.add(this);
  }
  unsubscribe(source2) {
    source2.readers?.delete(this);
  }
};
var TooDeep = class {
  memo;
  constructor(memo) {
    this.memo = memo;
  }
};
var Memo = class extends Signal {
  compute;
  argument;
  owner;
  sources;
  state = "stale";
  value;
  /** When `owner` fires, the memo lets go of what it read, so that nothing keeps it alive. */
  constructor(compute, owner, argument) {
    super();
    this.argument = argument;
    this.compute = compute;
    this.owner = owner;
  }
  get isFresh() {
    return this.state === "fresh";
  }
  get() {
    if (this.state !== "fresh") this.refresh();
    if (this.sources) this.track();
    return this.value;
  }
  expire() {
    for (const source2 of this.sources ?? []) this.unsubscribe(source2);
    this.sources = void 0;
    this.value = void 0;
    this.state = "stale";
  }
  refresh() {
    if (this.state === "running") throw new Error("A computation depends on its own result.");
    if (depth >= MAX_DEPTH) throw new TooDeep(this);
    if (depth > 0) {
      this.run();
      return;
    }
    const pending = [this];
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      try {
        if (next.state !== "fresh") next.run();
        pending.pop();
      } catch (signal) {
        if (!(signal instanceof TooDeep)) throw signal;
        if (pending.includes(signal.memo)) throw new Error("A computation depends on its own result.");
        pending.push(signal.memo);
      }
    }
  }
  run() {
    const outerReads = currentReads;
    let reads;
    let state = "stale";
    currentReads = null;
    depth++;
    this.state = "running";
    try {
      this.value = this.compute(this.argument);
      state = "fresh";
    } finally {
      this.state = state;
      reads = currentReads;
      currentReads = outerReads;
      depth--;
    }
    if (!reads) return;
    if (this.owner) reads.add(this.owner);
    this.sources = [...reads];
    for (const source2 of reads) this.subscribe(source2);
  }
};
function computedOnce(compute, owner) {
  const pending = [compute];
  const memo = new Memo((queue) => queue[0]?.(), owner, pending);
  const value = memo.get();
  pending.pop();
  return {
    value,
    get isFresh() {
      return memo.isFresh;
    }
  };
}
var Variable = class extends Signal {
  value;
  constructor(value) {
    super();
    this.value = value;
  }
  get() {
    this.track();
    return this.value;
  }
  set(value) {
    if (value === this.value) return;
    this.value = value;
    this.fire();
  }
};
var VariableMap = class {
  entries = /* @__PURE__ */ new Map();
  asked = /* @__PURE__ */ new Map();
  get(key2) {
    if (currentReads !== void 0) getOrCreate(this.asked, key2, () => new Signal()).track();
    return this.entries.get(key2);
  }
  replace(entries2) {
    const before = this.entries;
    this.entries = entries2;
    for (const [key2, signal] of this.asked) {
      const value = entries2.get(key2);
      if (value === before.get(key2)) continue;
      this.asked.delete(key2);
      signal.fire();
    }
  }
};
var slots = 0;
function memoized(compute) {
  const slot = slots++;
  return (host) => {
    host.memos[slot] ??= new Memo(compute, host.lifetime, host);
    return host.memos[slot].get();
  };
}
var ReportingMemo = class extends Memo {
  host;
  report;
  constructor(compute, host, report2) {
    super(compute, host.lifetime, host);
    this.host = host;
    this.report = report2;
  }
  expire() {
    super.expire();
    this.report(this.host);
  }
};
function reporting(compute, report2) {
  const slot = slots++;
  const tracked = (host) => {
    host.lifetime.track();
    return compute(host);
  };
  return (host) => {
    host.memos[slot] ??= new ReportingMemo(tracked, host, report2);
    return host.memos[slot].get();
  };
}
var JointLifetime = class extends Signal {
  sources;
  onEnd;
  constructor(sources3, onEnd) {
    super();
    this.sources = sources3;
    this.onEnd = onEnd;
    for (const source2 of sources3) this.subscribe(source2);
  }
  expire() {
    for (const source2 of this.sources) this.unsubscribe(source2);
    this.onEnd();
  }
};

// core/schema/keywords.ts
var INERT = /* @__PURE__ */ new Set([
  ...["title", "description", "default", "examples", "deprecated", "readOnly", "writeOnly"],
  ...["containsEvaluates", "isImplicitlyNullable", "spelling", "problems"]
]);
function constraintNames(keywords) {
  return Object.keys(keywords).filter((name) => !INERT.has(name));
}
function spell2(keywords, name) {
  return keywords.spelling?.[name] ?? name;
}

// node_modules/ajv/dist/refs/json-schema-2019-09/meta/applicator.json
var applicator_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/applicator",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/applicator": true
  },
  $recursiveAnchor: true,
  title: "Applicator vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    additionalItems: { $recursiveRef: "#" },
    unevaluatedItems: { $recursiveRef: "#" },
    items: {
      anyOf: [{ $recursiveRef: "#" }, { $ref: "#/$defs/schemaArray" }]
    },
    contains: { $recursiveRef: "#" },
    additionalProperties: { $recursiveRef: "#" },
    unevaluatedProperties: { $recursiveRef: "#" },
    properties: {
      type: "object",
      additionalProperties: { $recursiveRef: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $recursiveRef: "#" },
      propertyNames: { format: "regex" },
      default: {}
    },
    dependentSchemas: {
      type: "object",
      additionalProperties: {
        $recursiveRef: "#"
      }
    },
    propertyNames: { $recursiveRef: "#" },
    if: { $recursiveRef: "#" },
    then: { $recursiveRef: "#" },
    else: { $recursiveRef: "#" },
    allOf: { $ref: "#/$defs/schemaArray" },
    anyOf: { $ref: "#/$defs/schemaArray" },
    oneOf: { $ref: "#/$defs/schemaArray" },
    not: { $recursiveRef: "#" }
  },
  $defs: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $recursiveRef: "#" }
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2019-09/meta/content.json
var content_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/content",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/content": true
  },
  $recursiveAnchor: true,
  title: "Content vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    contentMediaType: { type: "string" },
    contentEncoding: { type: "string" },
    contentSchema: { $recursiveRef: "#" }
  }
};

// node_modules/ajv/dist/refs/json-schema-2019-09/meta/core.json
var core_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/core",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/core": true
  },
  $recursiveAnchor: true,
  title: "Core vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    $id: {
      type: "string",
      format: "uri-reference",
      $comment: "Non-empty fragments not allowed.",
      pattern: "^[^#]*#?$"
    },
    $schema: {
      type: "string",
      format: "uri"
    },
    $anchor: {
      type: "string",
      pattern: "^[A-Za-z][-A-Za-z0-9.:_]*$"
    },
    $ref: {
      type: "string",
      format: "uri-reference"
    },
    $recursiveRef: {
      type: "string",
      format: "uri-reference"
    },
    $recursiveAnchor: {
      type: "boolean",
      default: false
    },
    $vocabulary: {
      type: "object",
      propertyNames: {
        type: "string",
        format: "uri"
      },
      additionalProperties: {
        type: "boolean"
      }
    },
    $comment: {
      type: "string"
    },
    $defs: {
      type: "object",
      additionalProperties: { $recursiveRef: "#" },
      default: {}
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2019-09/meta/format.json
var format_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/format",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/format": true
  },
  $recursiveAnchor: true,
  title: "Format vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    format: { type: "string" }
  }
};

// node_modules/ajv/dist/refs/json-schema-2019-09/meta/meta-data.json
var meta_data_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/meta-data",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/meta-data": true
  },
  $recursiveAnchor: true,
  title: "Meta-data vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: true,
    deprecated: {
      type: "boolean",
      default: false
    },
    readOnly: {
      type: "boolean",
      default: false
    },
    writeOnly: {
      type: "boolean",
      default: false
    },
    examples: {
      type: "array",
      items: true
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2019-09/meta/validation.json
var validation_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/meta/validation",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/validation": true
  },
  $recursiveAnchor: true,
  title: "Validation vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    multipleOf: {
      type: "number",
      exclusiveMinimum: 0
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "number"
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "number"
    },
    maxLength: { $ref: "#/$defs/nonNegativeInteger" },
    minLength: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    maxItems: { $ref: "#/$defs/nonNegativeInteger" },
    minItems: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    maxContains: { $ref: "#/$defs/nonNegativeInteger" },
    minContains: {
      $ref: "#/$defs/nonNegativeInteger",
      default: 1
    },
    maxProperties: { $ref: "#/$defs/nonNegativeInteger" },
    minProperties: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    required: { $ref: "#/$defs/stringArray" },
    dependentRequired: {
      type: "object",
      additionalProperties: {
        $ref: "#/$defs/stringArray"
      }
    },
    const: true,
    enum: {
      type: "array",
      items: true
    },
    type: {
      anyOf: [
        { $ref: "#/$defs/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/$defs/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    }
  },
  $defs: {
    nonNegativeInteger: {
      type: "integer",
      minimum: 0
    },
    nonNegativeIntegerDefault0: {
      $ref: "#/$defs/nonNegativeInteger",
      default: 0
    },
    simpleTypes: {
      enum: ["array", "boolean", "integer", "null", "number", "object", "string"]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      uniqueItems: true,
      default: []
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2019-09/schema.json
var schema_default = {
  $schema: "https://json-schema.org/draft/2019-09/schema",
  $id: "https://json-schema.org/draft/2019-09/schema",
  $vocabulary: {
    "https://json-schema.org/draft/2019-09/vocab/core": true,
    "https://json-schema.org/draft/2019-09/vocab/applicator": true,
    "https://json-schema.org/draft/2019-09/vocab/validation": true,
    "https://json-schema.org/draft/2019-09/vocab/meta-data": true,
    "https://json-schema.org/draft/2019-09/vocab/format": false,
    "https://json-schema.org/draft/2019-09/vocab/content": true
  },
  $recursiveAnchor: true,
  title: "Core and Validation specifications meta-schema",
  allOf: [
    { $ref: "meta/core" },
    { $ref: "meta/applicator" },
    { $ref: "meta/validation" },
    { $ref: "meta/meta-data" },
    { $ref: "meta/format" },
    { $ref: "meta/content" }
  ],
  type: ["object", "boolean"],
  properties: {
    definitions: {
      $comment: "While no longer an official keyword as it is replaced by $defs, this keyword is retained in the meta-schema to prevent incompatible extensions as it remains in common use.",
      type: "object",
      additionalProperties: { $recursiveRef: "#" },
      default: {}
    },
    dependencies: {
      $comment: '"dependencies" is no longer a keyword, but schema authors should avoid redefining it to facilitate a smooth transition to "dependentSchemas" and "dependentRequired"',
      type: "object",
      additionalProperties: {
        anyOf: [{ $recursiveRef: "#" }, { $ref: "meta/validation#/$defs/stringArray" }]
      }
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/applicator.json
var applicator_default2 = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/applicator",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/applicator": true
  },
  $dynamicAnchor: "meta",
  title: "Applicator vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    prefixItems: { $ref: "#/$defs/schemaArray" },
    items: { $dynamicRef: "#meta" },
    contains: { $dynamicRef: "#meta" },
    additionalProperties: { $dynamicRef: "#meta" },
    properties: {
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" },
      propertyNames: { format: "regex" },
      default: {}
    },
    dependentSchemas: {
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" },
      default: {}
    },
    propertyNames: { $dynamicRef: "#meta" },
    if: { $dynamicRef: "#meta" },
    then: { $dynamicRef: "#meta" },
    else: { $dynamicRef: "#meta" },
    allOf: { $ref: "#/$defs/schemaArray" },
    anyOf: { $ref: "#/$defs/schemaArray" },
    oneOf: { $ref: "#/$defs/schemaArray" },
    not: { $dynamicRef: "#meta" }
  },
  $defs: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $dynamicRef: "#meta" }
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/content.json
var content_default2 = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/content",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/content": true
  },
  $dynamicAnchor: "meta",
  title: "Content vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    contentEncoding: { type: "string" },
    contentMediaType: { type: "string" },
    contentSchema: { $dynamicRef: "#meta" }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/core.json
var core_default2 = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/core",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/core": true
  },
  $dynamicAnchor: "meta",
  title: "Core vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    $id: {
      $ref: "#/$defs/uriReferenceString",
      $comment: "Non-empty fragments not allowed.",
      pattern: "^[^#]*#?$"
    },
    $schema: { $ref: "#/$defs/uriString" },
    $ref: { $ref: "#/$defs/uriReferenceString" },
    $anchor: { $ref: "#/$defs/anchorString" },
    $dynamicRef: { $ref: "#/$defs/uriReferenceString" },
    $dynamicAnchor: { $ref: "#/$defs/anchorString" },
    $vocabulary: {
      type: "object",
      propertyNames: { $ref: "#/$defs/uriString" },
      additionalProperties: {
        type: "boolean"
      }
    },
    $comment: {
      type: "string"
    },
    $defs: {
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" }
    }
  },
  $defs: {
    anchorString: {
      type: "string",
      pattern: "^[A-Za-z_][-A-Za-z0-9._]*$"
    },
    uriString: {
      type: "string",
      format: "uri"
    },
    uriReferenceString: {
      type: "string",
      format: "uri-reference"
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json
var format_annotation_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/format-annotation",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/format-annotation": true
  },
  $dynamicAnchor: "meta",
  title: "Format vocabulary meta-schema for annotation results",
  type: ["object", "boolean"],
  properties: {
    format: { type: "string" }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/meta-data.json
var meta_data_default2 = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/meta-data",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/meta-data": true
  },
  $dynamicAnchor: "meta",
  title: "Meta-data vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: true,
    deprecated: {
      type: "boolean",
      default: false
    },
    readOnly: {
      type: "boolean",
      default: false
    },
    writeOnly: {
      type: "boolean",
      default: false
    },
    examples: {
      type: "array",
      items: true
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json
var unevaluated_default = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/unevaluated",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/unevaluated": true
  },
  $dynamicAnchor: "meta",
  title: "Unevaluated applicator vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    unevaluatedItems: { $dynamicRef: "#meta" },
    unevaluatedProperties: { $dynamicRef: "#meta" }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/meta/validation.json
var validation_default2 = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/meta/validation",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/validation": true
  },
  $dynamicAnchor: "meta",
  title: "Validation vocabulary meta-schema",
  type: ["object", "boolean"],
  properties: {
    type: {
      anyOf: [
        { $ref: "#/$defs/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/$defs/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    },
    const: true,
    enum: {
      type: "array",
      items: true
    },
    multipleOf: {
      type: "number",
      exclusiveMinimum: 0
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "number"
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "number"
    },
    maxLength: { $ref: "#/$defs/nonNegativeInteger" },
    minLength: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    maxItems: { $ref: "#/$defs/nonNegativeInteger" },
    minItems: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    maxContains: { $ref: "#/$defs/nonNegativeInteger" },
    minContains: {
      $ref: "#/$defs/nonNegativeInteger",
      default: 1
    },
    maxProperties: { $ref: "#/$defs/nonNegativeInteger" },
    minProperties: { $ref: "#/$defs/nonNegativeIntegerDefault0" },
    required: { $ref: "#/$defs/stringArray" },
    dependentRequired: {
      type: "object",
      additionalProperties: {
        $ref: "#/$defs/stringArray"
      }
    }
  },
  $defs: {
    nonNegativeInteger: {
      type: "integer",
      minimum: 0
    },
    nonNegativeIntegerDefault0: {
      $ref: "#/$defs/nonNegativeInteger",
      default: 0
    },
    simpleTypes: {
      enum: ["array", "boolean", "integer", "null", "number", "object", "string"]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      uniqueItems: true,
      default: []
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-2020-12/schema.json
var schema_default2 = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://json-schema.org/draft/2020-12/schema",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/core": true,
    "https://json-schema.org/draft/2020-12/vocab/applicator": true,
    "https://json-schema.org/draft/2020-12/vocab/unevaluated": true,
    "https://json-schema.org/draft/2020-12/vocab/validation": true,
    "https://json-schema.org/draft/2020-12/vocab/meta-data": true,
    "https://json-schema.org/draft/2020-12/vocab/format-annotation": true,
    "https://json-schema.org/draft/2020-12/vocab/content": true
  },
  $dynamicAnchor: "meta",
  title: "Core and Validation specifications meta-schema",
  allOf: [
    { $ref: "meta/core" },
    { $ref: "meta/applicator" },
    { $ref: "meta/unevaluated" },
    { $ref: "meta/validation" },
    { $ref: "meta/meta-data" },
    { $ref: "meta/format-annotation" },
    { $ref: "meta/content" }
  ],
  type: ["object", "boolean"],
  $comment: "This meta-schema also defines keywords that have appeared in previous drafts in order to prevent incompatible extensions as they remain in common use.",
  properties: {
    definitions: {
      $comment: '"definitions" has been replaced by "$defs".',
      type: "object",
      additionalProperties: { $dynamicRef: "#meta" },
      deprecated: true,
      default: {}
    },
    dependencies: {
      $comment: '"dependencies" has been split and replaced by "dependentSchemas" and "dependentRequired" in order to serve their differing semantics.',
      type: "object",
      additionalProperties: {
        anyOf: [{ $dynamicRef: "#meta" }, { $ref: "meta/validation#/$defs/stringArray" }]
      },
      deprecated: true,
      default: {}
    },
    $recursiveAnchor: {
      $comment: '"$recursiveAnchor" has been replaced by "$dynamicAnchor".',
      $ref: "meta/core#/$defs/anchorString",
      deprecated: true
    },
    $recursiveRef: {
      $comment: '"$recursiveRef" has been replaced by "$dynamicRef".',
      $ref: "meta/core#/$defs/uriReferenceString",
      deprecated: true
    }
  }
};

// node_modules/ajv/dist/refs/json-schema-draft-06.json
var json_schema_draft_06_default = {
  $schema: "http://json-schema.org/draft-06/schema#",
  $id: "http://json-schema.org/draft-06/schema#",
  title: "Core schema meta-schema",
  definitions: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $ref: "#" }
    },
    nonNegativeInteger: {
      type: "integer",
      minimum: 0
    },
    nonNegativeIntegerDefault0: {
      allOf: [{ $ref: "#/definitions/nonNegativeInteger" }, { default: 0 }]
    },
    simpleTypes: {
      enum: ["array", "boolean", "integer", "null", "number", "object", "string"]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      uniqueItems: true,
      default: []
    }
  },
  type: ["object", "boolean"],
  properties: {
    $id: {
      type: "string",
      format: "uri-reference"
    },
    $schema: {
      type: "string",
      format: "uri"
    },
    $ref: {
      type: "string",
      format: "uri-reference"
    },
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: {},
    examples: {
      type: "array",
      items: {}
    },
    multipleOf: {
      type: "number",
      exclusiveMinimum: 0
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "number"
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "number"
    },
    maxLength: { $ref: "#/definitions/nonNegativeInteger" },
    minLength: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    additionalItems: { $ref: "#" },
    items: {
      anyOf: [{ $ref: "#" }, { $ref: "#/definitions/schemaArray" }],
      default: {}
    },
    maxItems: { $ref: "#/definitions/nonNegativeInteger" },
    minItems: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    contains: { $ref: "#" },
    maxProperties: { $ref: "#/definitions/nonNegativeInteger" },
    minProperties: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    required: { $ref: "#/definitions/stringArray" },
    additionalProperties: { $ref: "#" },
    definitions: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    properties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    dependencies: {
      type: "object",
      additionalProperties: {
        anyOf: [{ $ref: "#" }, { $ref: "#/definitions/stringArray" }]
      }
    },
    propertyNames: { $ref: "#" },
    const: {},
    enum: {
      type: "array",
      minItems: 1,
      uniqueItems: true
    },
    type: {
      anyOf: [
        { $ref: "#/definitions/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/definitions/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    },
    format: { type: "string" },
    allOf: { $ref: "#/definitions/schemaArray" },
    anyOf: { $ref: "#/definitions/schemaArray" },
    oneOf: { $ref: "#/definitions/schemaArray" },
    not: { $ref: "#" }
  },
  default: {}
};

// node_modules/ajv/dist/refs/json-schema-draft-07.json
var json_schema_draft_07_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  $id: "http://json-schema.org/draft-07/schema#",
  title: "Core schema meta-schema",
  definitions: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $ref: "#" }
    },
    nonNegativeInteger: {
      type: "integer",
      minimum: 0
    },
    nonNegativeIntegerDefault0: {
      allOf: [{ $ref: "#/definitions/nonNegativeInteger" }, { default: 0 }]
    },
    simpleTypes: {
      enum: ["array", "boolean", "integer", "null", "number", "object", "string"]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      uniqueItems: true,
      default: []
    }
  },
  type: ["object", "boolean"],
  properties: {
    $id: {
      type: "string",
      format: "uri-reference"
    },
    $schema: {
      type: "string",
      format: "uri"
    },
    $ref: {
      type: "string",
      format: "uri-reference"
    },
    $comment: {
      type: "string"
    },
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: true,
    readOnly: {
      type: "boolean",
      default: false
    },
    examples: {
      type: "array",
      items: true
    },
    multipleOf: {
      type: "number",
      exclusiveMinimum: 0
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "number"
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "number"
    },
    maxLength: { $ref: "#/definitions/nonNegativeInteger" },
    minLength: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    additionalItems: { $ref: "#" },
    items: {
      anyOf: [{ $ref: "#" }, { $ref: "#/definitions/schemaArray" }],
      default: true
    },
    maxItems: { $ref: "#/definitions/nonNegativeInteger" },
    minItems: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    contains: { $ref: "#" },
    maxProperties: { $ref: "#/definitions/nonNegativeInteger" },
    minProperties: { $ref: "#/definitions/nonNegativeIntegerDefault0" },
    required: { $ref: "#/definitions/stringArray" },
    additionalProperties: { $ref: "#" },
    definitions: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    properties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      propertyNames: { format: "regex" },
      default: {}
    },
    dependencies: {
      type: "object",
      additionalProperties: {
        anyOf: [{ $ref: "#" }, { $ref: "#/definitions/stringArray" }]
      }
    },
    propertyNames: { $ref: "#" },
    const: true,
    enum: {
      type: "array",
      items: true,
      minItems: 1,
      uniqueItems: true
    },
    type: {
      anyOf: [
        { $ref: "#/definitions/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/definitions/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    },
    format: { type: "string" },
    contentMediaType: { type: "string" },
    contentEncoding: { type: "string" },
    if: { $ref: "#" },
    then: { $ref: "#" },
    else: { $ref: "#" },
    allOf: { $ref: "#/definitions/schemaArray" },
    anyOf: { $ref: "#/definitions/schemaArray" },
    oneOf: { $ref: "#/definitions/schemaArray" },
    not: { $ref: "#" }
  },
  default: true
};

// node_modules/ajv-draft-04/dist/refs/json-schema-draft-04.json
var json_schema_draft_04_default = {
  id: "http://json-schema.org/draft-04/schema#",
  $schema: "http://json-schema.org/draft-04/schema#",
  description: "Core schema meta-schema",
  definitions: {
    schemaArray: {
      type: "array",
      minItems: 1,
      items: { $ref: "#" }
    },
    positiveInteger: {
      type: "integer",
      minimum: 0
    },
    positiveIntegerDefault0: {
      allOf: [{ $ref: "#/definitions/positiveInteger" }, { default: 0 }]
    },
    simpleTypes: {
      enum: ["array", "boolean", "integer", "null", "number", "object", "string"]
    },
    stringArray: {
      type: "array",
      items: { type: "string" },
      minItems: 1,
      uniqueItems: true
    }
  },
  type: "object",
  properties: {
    id: {
      type: "string",
      format: "uri"
    },
    $schema: {
      type: "string",
      format: "uri"
    },
    title: {
      type: "string"
    },
    description: {
      type: "string"
    },
    default: {},
    multipleOf: {
      type: "number",
      minimum: 0,
      exclusiveMinimum: true
    },
    maximum: {
      type: "number"
    },
    exclusiveMaximum: {
      type: "boolean",
      default: false
    },
    minimum: {
      type: "number"
    },
    exclusiveMinimum: {
      type: "boolean",
      default: false
    },
    maxLength: { $ref: "#/definitions/positiveInteger" },
    minLength: { $ref: "#/definitions/positiveIntegerDefault0" },
    pattern: {
      type: "string",
      format: "regex"
    },
    additionalItems: {
      anyOf: [{ type: "boolean" }, { $ref: "#" }],
      default: {}
    },
    items: {
      anyOf: [{ $ref: "#" }, { $ref: "#/definitions/schemaArray" }],
      default: {}
    },
    maxItems: { $ref: "#/definitions/positiveInteger" },
    minItems: { $ref: "#/definitions/positiveIntegerDefault0" },
    uniqueItems: {
      type: "boolean",
      default: false
    },
    maxProperties: { $ref: "#/definitions/positiveInteger" },
    minProperties: { $ref: "#/definitions/positiveIntegerDefault0" },
    required: { $ref: "#/definitions/stringArray" },
    additionalProperties: {
      anyOf: [{ type: "boolean" }, { $ref: "#" }],
      default: {}
    },
    definitions: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    properties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    patternProperties: {
      type: "object",
      additionalProperties: { $ref: "#" },
      default: {}
    },
    dependencies: {
      type: "object",
      additionalProperties: {
        anyOf: [{ $ref: "#" }, { $ref: "#/definitions/stringArray" }]
      }
    },
    enum: {
      type: "array",
      minItems: 1,
      uniqueItems: true
    },
    type: {
      anyOf: [
        { $ref: "#/definitions/simpleTypes" },
        {
          type: "array",
          items: { $ref: "#/definitions/simpleTypes" },
          minItems: 1,
          uniqueItems: true
        }
      ]
    },
    allOf: { $ref: "#/definitions/schemaArray" },
    anyOf: { $ref: "#/definitions/schemaArray" },
    oneOf: { $ref: "#/definitions/schemaArray" },
    not: { $ref: "#" }
  },
  dependencies: {
    exclusiveMaximum: ["maximum"],
    exclusiveMinimum: ["minimum"]
  },
  default: {}
};

// core/source/meta-schemas.ts
function looseUri(uri) {
  return uri.trim().replace(/^https?:\/\/|#$/gi, "");
}
var META_SCHEMAS = [
  [json_schema_draft_04_default, json_schema_draft_06_default, json_schema_draft_07_default],
  [schema_default, core_default, applicator_default, validation_default, meta_data_default, format_default, content_default],
  [schema_default2, core_default2, applicator_default2, unevaluated_default, validation_default2, meta_data_default2, format_annotation_default, content_default2]
].flat();
var DOCUMENTS = new Map(
  META_SCHEMAS.map((value) => {
    const url = String(member(value, "$id") ?? member(value, "id")).replace(/#$/, "");
    return [looseUri(url), documentOf(value, { url, label: url })];
  })
);
function metaSchemaAt(uri) {
  return DOCUMENTS.get(looseUri(uri));
}

// core/schema/dialect.ts
var ORDER = ["4", "6", "7", "2019-09", "2020-12"];
function isAtLeast({ draft }, oldest) {
  return ORDER.indexOf(draft) >= ORDER.indexOf(oldest);
}
function isEarlyApi({ api }) {
  return api === "2.0" || api === "3.0";
}
function apiDialect(api) {
  return { draft: api === "2.0" || api === "3.0" ? "7" : "2020-12", api };
}
function standardDialect(uri) {
  const address = looseUri(uri).replace(/^www\.|#?\/$/g, "");
  const api = /^spec\.openapis\.org\/oas\/(3\.[12])\/dialect\//.exec(address)?.[1];
  if (api) return apiDialect(api);
  const [, number2, date] = /^json-schema\.org\/draft(?:-0?(\d)|[/-](\d+-\d+))\/(?:hyper-)?schema$/.exec(address) ?? [];
  const draft = ORDER.find((known2) => known2 === (number2 === "5" ? "4" : number2 ?? date));
  return draft && { draft };
}
var UNEVALUATED = "unevaluatedItems unevaluatedProperties";
var VOCABULARIES = {
  applicator: `prefixItems items additionalItems contains additionalProperties properties patternProperties
    dependentSchemas dependencies propertyNames if then else allOf anyOf oneOf not`,
  unevaluated: UNEVALUATED,
  validation: `type const enum multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern
    maxItems minItems uniqueItems maxContains minContains maxProperties minProperties required dependentRequired`,
  format: "format",
  "meta-data": "title description default deprecated readOnly writeOnly examples"
};
function vocabularyName(uri) {
  return /^json-schema\.org\/draft\/[\d-]+\/vocab\/(.+)$/.exec(looseUri(uri))?.[1];
}
function withVocabularies(base, declared2) {
  const names = new Map(entriesOf(declared2).map(([uri, isRequired]) => [vocabularyName(uri), isRequired]));
  const has2 = (name) => names.has(name) || name === "unevaluated" && base.draft === "2019-09" && names.has("applicator") || name === "format" && (names.has("format-annotation") || names.has("format-assertion"));
  const missing2 = Object.entries(VOCABULARIES).filter(([name]) => !has2(name));
  return {
    ...base,
    without: new Set(missing2.flatMap(([, keywords]) => keywords.split(/\s+/))),
    assertsFormats: names.has("format-assertion") || names.get("format") === true
  };
}
function unknownVocabularies(declared2) {
  return entriesOf(declared2).filter(([uri, isRequired]) => isRequired === true && !vocabularyName(uri) && !uri.includes("spec.openapis.org")).map(([uri]) => uri);
}

// core/schema/filters.ts
var SCALAR_RESULTS = { string: STRING, int: INTEGER, float: NUMBER, bool: BOOLEAN };
var SYNONYMS = { integer: "int", number: "float", boolean: "bool" };
var DATE_TIME_OPTIONS = {
  properties: {
    ...Object.fromEntries(
      ["convertNullToNow", "convertEmptyValueToNull", "denyEmptyValue"].map((name) => [name, { type: "boolean" }])
    ),
    createFromFormat: { type: "string" },
    outputFormat: { type: "string" }
  },
  additionalProperties: false
};
var BUILT_IN = /* @__PURE__ */ new Map([
  ["trim", () => ({ accepts: STRING })],
  ["notEmpty", () => ({ accepts: ARRAY })],
  [
    "dateTime",
    ({ convertNullToNow, convertEmptyValueToNull }) => ({
      accepts: STRING | NUMBER | (convertNullToNow === true ? NULL : NONE),
      result: {
        type: "DateTime",
        kinds: NONE,
        mayBeNull: convertEmptyValueToNull === true && convertNullToNow !== true
      },
      optionsSchema: DATE_TIME_OPTIONS
    })
  ]
]);
function readFilter(entry, definitions) {
  const { filter: name, ...options } = isObject(entry.value) ? entry.value : { filter: entry.value };
  if (typeof name !== "string") return entry.expected('the name of a filter, or an object with "filter"');
  const definition = definitions.get(name);
  const builtIn = BUILT_IN.get(name)?.(options);
  const base = { name, options, definition, result: void 0, optionsSchema: definition?.options };
  if (definition) {
    const type = definition.returns && (SYNONYMS[definition.returns] ?? definition.returns);
    return {
      ...base,
      accepts: kindsNamed(definition.accepts),
      result: type ? { type, kinds: SCALAR_RESULTS[type] ?? NONE, mayBeNull: false } : void 0
    };
  }
  const hint = didYouMean(name, [...BUILT_IN.keys(), ...definitions.keys()], 3) ?? 'Declare it under "filters" in the config.';
  return builtIn ? { ...base, ...builtIn } : entry.report("malformed", `There is no filter ${preview(name)}.`, hint);
}
function readFilters(value, definitions) {
  const entries2 = isList(value.value) ? value.value.map((entry, index) => value.part(String(index), entry)) : [value];
  const filters = entries2.map((entry) => readFilter(entry, definitions));
  if (!filters.every(isDefined) || filters.length === 0) return void 0;
  return filters.filter(({ result }) => result).length > 1 ? value.report("malformed", "A value can have only one transforming filter.") : filters;
}
function resultKinds(filters) {
  return filters?.find(({ result }) => result)?.result?.kinds ?? NONE;
}
function classResults(definitions) {
  const types = [...definitions.values()].flatMap(({ returns }) => returns ?? []);
  return unique(["DateTime", ...types.filter((type) => !Object.hasOwn(SCALAR_RESULTS, SYNONYMS[type] ?? type))]);
}

// core/schema/keyword-readers.ts
function plain(names, read3, traits = {}) {
  return names.map((name) => [name, { ...traits, read: (value) => ({ [name]: read3(value) }) }]);
}
function reference(keyword, only2) {
  const read3 = (value, { keywords, dialect }) => {
    const text2 = only2 && dialect.draft !== only2 ? void 0 : value.text();
    return text2 === void 0 ? void 0 : { references: [...keywords.references ?? [], { keyword, text: text2 }] };
  };
  return [keyword, { read: read3, survivesRef: true }];
}
function bound(inclusive, exclusive) {
  const takesFlag = (dialect) => dialect.draft === "4" || dialect.api !== void 0;
  const readBound = (value, { schema, dialect }) => ({
    [schema[exclusive] === true && takesFlag(dialect) ? exclusive : inclusive]: value.number()
  });
  const readExclusive = (value, { dialect }) => {
    if (typeof value.value !== "boolean") return { [exclusive]: value.number() };
    const hint = 'A flag is the form of draft 4: give the bound itself, or set "$schema".';
    return takesFlag(dialect) ? void 0 : value.expected("a number", hint);
  };
  return [
    [inclusive, { read: readBound }],
    [exclusive, { read: readExclusive }]
  ];
}
var readItems = (value, { keywords, dialect }) => {
  if (!isList(value.value)) return { items: value.schema() };
  if (dialect.draft === "2020-12") return value.expected("a schema", 'Since draft 2020-12 a tuple is "prefixItems".');
  return { prefixItems: value.schemas(), spelling: { ...keywords.spelling, prefixItems: "items" } };
};
var readAdditionalItems = (value, { schema, keywords, dialect }) => isList(schema.items) && dialect.draft !== "2020-12" ? { items: value.schema(), spelling: { ...keywords.spelling, items: "additionalItems" } } : void 0;
function joined(known2, added2) {
  return known2 || added2?.size ? new Map([...known2 ?? [], ...added2 ?? []]) : void 0;
}
var readDependencies = (value, { keywords }) => {
  const entries2 = value.map((entry) => isList(entry.value) ? entry.names() : entry.schema()) ?? [];
  const [names, schemas] = [new Map(keywords.dependentRequired), new Map(keywords.dependentSchemas)];
  for (const [key2, entry] of entries2) {
    if (Array.isArray(entry)) names.set(key2, entry);
    else schemas.set(key2, entry);
  }
  return {
    dependentRequired: joined(void 0, names),
    dependentSchemas: joined(void 0, schemas),
    spelling: { ...keywords.spelling, dependentRequired: "dependencies", dependentSchemas: "dependencies" }
  };
};
var readPatternProperties = (value) => {
  const entries2 = value.map((entry, key2) => {
    const [pattern2, schema] = [entry.pattern(key2), entry.schema()];
    return pattern2 && schema && { pattern: pattern2, schema };
  });
  return entries2?.size ? { patternProperties: [...entries2.values()] } : void 0;
};
var readDiscriminator = (value, { dialect }) => {
  if (!dialect.api) return void 0;
  const property = typeof value.value === "string" ? value.value : member(value.value, "propertyName");
  if (typeof property !== "string") return value.expected('an object with a "propertyName"');
  const mapping = value.part("mapping", member(value.value, "mapping") ?? {}).map((entry) => entry.text());
  const fallback = member(value.value, "defaultMapping");
  const defaultMapping = typeof fallback === "string" ? fallback : void 0;
  return { discriminator: { property, mapping: mapping ?? /* @__PURE__ */ new Map(), defaultMapping } };
};
var readNullable = (value, { dialect }) => {
  if (isEarlyApi(dialect)) return { nullable: value.flag() || void 0 };
  if (!dialect.api || value.value !== true) return void 0;
  return value.report("suspicious", 'Since OpenAPI 3.1, "nullable" has no effect.', 'Add "null" to "type" instead.');
};
var nonEmptySchemas = (value) => isList(value.value) && value.value.length === 0 ? value.expected("a list of one or more schemas") : value.schemas();
var annotation = { survivesRef: true };
var READERS = new Map([
  ...plain(["title", "description"], ({ value }) => typeof value === "string" ? value : void 0, annotation),
  ...plain(["deprecated", "readOnly", "writeOnly"], ({ value }) => value === true || void 0, annotation),
  ...plain(["default"], ({ value }) => value, annotation),
  ...plain(["examples"], ({ value }) => isList(value) ? value : void 0, annotation),
  ["example", { ...annotation, read: ({ value }, { keywords }) => ({ examples: keywords.examples ?? [value] }) }],
  ["nullable", { survivesRef: true, read: readNullable }],
  ["x-nullable", { survivesRef: true, read: readNullable }],
  reference("$ref"),
  reference("$recursiveRef", "2019-09"),
  reference("$dynamicRef", "2020-12"),
  [
    "type",
    { read: (value, { dialect }) => ({ type: dialect.api && value.value === "file" ? STRING : value.types() }) }
  ],
  ...plain(["enum"], (value) => value.list()),
  ...plain(["const"], ({ value }) => value, { since: "6" }),
  ...bound("minimum", "exclusiveMinimum"),
  ...bound("maximum", "exclusiveMaximum"),
  ...plain(["multipleOf"], (value) => value.number("a number above 0", (divisor) => divisor > 0)),
  ...plain(["minLength", "minItems", "minProperties"], (value) => value.count() || void 0),
  ...plain(["maxLength", "maxItems", "maxProperties"], (value) => value.count()),
  ...plain(["pattern"], (value) => value.pattern()),
  ...plain(["format"], (value) => value.text()),
  ["items", { read: readItems }],
  ["additionalItems", { read: readAdditionalItems }],
  ...plain(["prefixItems"], (value) => value.schemas(), { since: "2020-12" }),
  ...plain(["uniqueItems"], (value) => value.flag() || void 0),
  [
    "contains",
    {
      since: "6",
      read: (value, { dialect }) => ({ contains: value.schema(), containsEvaluates: isAtLeast(dialect, "2020-12") })
    }
  ],
  ...plain(["minContains", "maxContains"], (value) => value.count(), { since: "2019-09" }),
  ...plain(["properties"], (value) => value.map((entry) => entry.schema())),
  ["patternProperties", { read: readPatternProperties }],
  ...plain(["additionalProperties", "not"], (value) => value.schema()),
  ...plain(["propertyNames"], (value) => value.schema(), { since: "6" }),
  ...plain(["required"], (value) => value.names()),
  ["dependencies", { read: readDependencies }],
  [
    "dependentRequired",
    {
      since: "2019-09",
      read: (value, { keywords }) => ({
        dependentRequired: joined(
          keywords.dependentRequired,
          value.map((entry) => entry.names())
        )
      })
    }
  ],
  [
    "dependentSchemas",
    {
      since: "2019-09",
      read: (value, { keywords }) => ({
        dependentSchemas: joined(
          keywords.dependentSchemas,
          value.map((entry) => entry.schema())
        )
      })
    }
  ],
  ...plain(["unevaluatedItems", "unevaluatedProperties"], (value) => value.schema(), { since: "2019-09" }),
  ...plain(["allOf", "anyOf", "oneOf"], nonEmptySchemas),
  ...plain(["if", "then", "else"], (value) => value.schema(), { since: "7" }),
  ["discriminator", { read: readDiscriminator }]
]);

// node_modules/@eslint-community/regexpp/index.mjs
var latestEcmaVersion = 2025;
var largeIdStartRanges = void 0;
var largeIdContinueRanges = void 0;
function isIdStart(cp) {
  if (cp < 65)
    return false;
  if (cp < 91)
    return true;
  if (cp < 97)
    return false;
  if (cp < 123)
    return true;
  return isLargeIdStart(cp);
}
function isIdContinue(cp) {
  if (cp < 48)
    return false;
  if (cp < 58)
    return true;
  if (cp < 65)
    return false;
  if (cp < 91)
    return true;
  if (cp === 95)
    return true;
  if (cp < 97)
    return false;
  if (cp < 123)
    return true;
  return isLargeIdStart(cp) || isLargeIdContinue(cp);
}
function isLargeIdStart(cp) {
  return isInRange(cp, largeIdStartRanges !== null && largeIdStartRanges !== void 0 ? largeIdStartRanges : largeIdStartRanges = initLargeIdStartRanges());
}
function isLargeIdContinue(cp) {
  return isInRange(cp, largeIdContinueRanges !== null && largeIdContinueRanges !== void 0 ? largeIdContinueRanges : largeIdContinueRanges = initLargeIdContinueRanges());
}
function initLargeIdStartRanges() {
  return restoreRanges("4q 0 b 0 5 0 6 m 2 u 2 cp 5 b f 4 8 0 2 0 3m 4 2 1 3 3 2 0 7 0 2 2 2 0 2 j 2 2a 2 3u 9 4l 2 11 2 1 7 14 3 1 1w q 5 3 1a 16 10 1 2 2q 2 0 g 1 8 1 b 2 3 0 h 0 2 t u 2g c 0 p w a 1 5 0 6 l 5 0 a 0 4 0 o o 8 a 6 n 2 6 h 15 1n 1h 4 0 j 0 8 9 g f 5 7 3 1 3 l 2 6 2 0 4 3 4 0 h 0 e 1 2 2 f 1 b 0 9 5 5 1 3 l 2 6 2 1 2 1 2 1 w 3 2 0 k 2 h 8 2 2 2 l 2 6 2 1 2 4 4 0 j 0 g 1 o 0 c 7 3 1 3 l 2 6 2 1 2 4 4 0 v 1 2 2 g 0 i 0 2 5 4 2 2 3 4 1 2 0 2 1 4 1 4 2 4 b n 0 1h 7 2 2 2 m 2 f 4 0 r 2 2 1 3 1 v 0 5 7 2 2 2 m 2 9 2 4 4 0 v 2 2 1 g 1 i 8 2 2 2 14 3 0 h 0 6 2 9 2 p 5 6 h 4 n 2 8 2 0 3 6 1n 1b 2 1 d 6 1n 1 2 0 2 4 2 n 2 0 2 9 2 1 a 0 3 4 2 0 m 3 x 0 1s 7 2 z s 4 38 16 l 0 h 5 5 3 4 0 4 1 8 2 5 c d 0 i 11 2 0 6 0 3 16 2 98 2 3 3 6 2 0 2 3 3 14 2 3 3 w 2 3 3 6 2 0 2 3 3 e 2 1k 2 3 3 1u 12 f h 2d 3 5 4 h7 3 g 2 p 6 22 4 a 8 h e i f h f c 2 2 g 1f 10 0 5 0 1w 2g 8 14 2 0 6 1x b u 1e t 3 4 c 17 5 p 1j m a 1g 2b 0 2m 1a i 7 1j t e 1 b 17 r z 16 2 b z 3 a 6 16 3 2 16 3 2 5 2 1 4 0 6 5b 1t 7p 3 5 3 11 3 5 3 7 2 0 2 0 2 0 2 u 3 1g 2 6 2 0 4 2 2 6 4 3 3 5 5 c 6 2 2 6 39 0 e 0 g g 2r 0 5 0 3 9 2 0 3 5 7 0 2 0 2 0 2 f 3 3 6 4 5 0 i 14 22g 6c 7 3 4 1 d 11 2 0 6 0 3 1j 8 0 h m a 6 2 6 2 6 2 6 2 6 2 6 2 6 2 6 fb 2 q 8 8 4 3 4 5 2d 5 4 2 2h 2 3 6 16 2 2l i v 1d f e9 533 1t h3g 1w 19 3 7g 4 f b 1 l 1a h u 3 27 14 8 3 2u 3 2a 5 0 f g 2 2 2 3 2 m u 1f f 1d 1r 5 4 0 2 1 c r b m q s 8 1a t 0 h 4 2 9 b 4 2 14 o 2 2 7 l m 4 0 4 1d 2 0 4 1 3 4 3 0 2 0 p 2 3 a 8 2 d 5 3 5 3 5 a 6 2 6 2 16 2 d 3 1 3 36 u 8mb d m 5 1c 6it a5 3 2x 13 6 d 4 6 0 2 9 2 c 2 4 2 0 2 1 2 1 2 2z y a2 j 1r 3 1h 15 b 39 4 2 3q 11 p 7 p c 2g 4 5 3 5 3 5 3 2 10 b 2 p 2 i 2 1 2 e 3 d z 3e 1y 1g 7g s 4 1c 1c v e t 6 11 b t 3 z 5 7 2 4 17 4d j z 5 z 5 13 9 1f d a 2 e 2 6 2 1 2 a 2 e 2 6 2 1 4 1f d 8m a l b 7 p 5 2 15 2 d 1t 5 3 0 2 17 2 1 4 0 3 m b m a u 1u i 2 1 b l b p 7 p 13 1j 7 1 1t 0 g 3 2 2 2 s 17 s 4 s 10 7 2 r s 1h b l b i e h 33 20 1k 1e e 1e e z 13 r a m 6z 15 7 1 h 5 i l i s b 0 9 l 17 h 1b k s m d 1g 1m 1 3 0 e 18 x o r z u 0 3 0 9 y 4 0 d 1b f 3 m 0 2 0 10 h 2 o k 1 1s 6 2 0 2 3 2 e 2 9 8 1a 13 7 3 1 3 l 2 6 2 1 2 4 4 0 j 0 d 4 v 9 2 0 3 0 2 11 2 0 q 0 2 0 19 1g j 3 l 2 v 1b l 1 2 0 55 1a 16 3 11 1b l 0 1o 16 e 0 20 q 12 6 56 17 39 1r w 7 3 0 3 7 2 1 2 n g 0 2 0 2n 7 3 12 h 0 2 0 t 0 b 13 8 0 m 0 c 19 k 0 j 20 i 0 52 w w 8 2 10 i 0 1e t 35 6 2 1 2 11 m 0 q 5 2 1 2 v f 0 o 17 m 0 6n i g 0 2 c 2 x 3h 0 28 pl 2v 33 6 5q d 8m 1sa 2o g tr i 5 q 32y 6 g6 5a2 t 1cz fs 8 u i 26 i t j 1b h 3 w k 6 i c1 18 5w 1r x o 3 o 19 22 6 0 1v c 1t 1 2 0 f 4 a 5p6 11 x 2o 36 e pd f 1e 5y6 3 2 6 2 1 2 88 a 0 u 2 3 0 f 4 8 az 1s5 2y 6 c 4 8 8 9 4mf 2c 2 1y 2 1 3 0 3 1 3 3 2 b 2 0 2 6 2 1s 2 3 3 7 2 6 2 r 2 3 2 4 2 0 4 6 2 9g 2 o 2 o 2 u 2 o 2 u 2 o 2 u 2 o 2 u 2 o 2 7 1f9 3l f 6 1j 1e 1d 1p 43 18 b 6 h 0 8y t j 17 dh r 6d t 3 0 5s u 2 2 2 1 2 6 3 4 a 1 69 6 2 3 2 1 2 e 2 5g 1o 1v 8 0 xh 3 2 q 2 1 2 0 3 0 2 9 2 3 2 0 2 0 7 0 5 0 2 0 2 0 2 2 2 1 2 0 3 0 2 0 2 0 2 0 2 0 2 1 2 0 3 3 2 6 2 3 2 3 2 0 2 9 2 g 6 2 2 4 2 g 3et wyn x 3dq 2 4gd 3 5rk g h9 1wj f1 15v 3t6 6 6jt upz 8qn");
}
function initLargeIdContinueRanges() {
  return restoreRanges("53 0 g9 33 o 0 70 4 7e 18 2 0 2 1 2 1 2 2 1z a 1d u 7 0 2u 6 3 5 3 1 2 3 3 9 o 0 v q 2k a g 9 y 8 a 0 p 3 2 8 2 2 2 4 18 2 1o 8 17 n 2 w 1j 2 2 h 2 6 b 1 3 9 i 2 1l 0 2 6 3 1 3 2 a 0 b 1 3 9 f 0 3 2 1l 0 2 4 5 1 3 2 4 0 l b 4 0 c 2 1l 0 2 7 2 2 2 2 l 1 3 9 b 5 2 2 1l 0 2 6 3 1 3 2 6 4 b 1 3 9 j 0 1o 4 4 2 2 3 a 0 f 9 h 4 1k 0 2 6 2 2 2 3 8 1 c 1 3 9 i 2 1l 0 2 6 2 2 2 3 8 1 c 1 3 9 4 0 d 3 1k 1 2 6 2 2 2 3 a 0 b 1 3 9 i 2 1z 0 5 5 2 0 2 7 7 9 3 1 1q 0 3 6 d 7 2 9 2g 0 3 8 c 6 2 9 1r 1 7 9 c 0 2 0 2 0 5 1 1e j 2 1 6 a 2 z a 0 2t j 2 9 d 3 5 2 2 2 3 6 4 3 e b 2 e jk 2 a 8 pt 3 t 2 u 1 v 1 1t v a 0 3 9 y 2 2 a 40 0 3b b 5 b b 9 3l a 1p 4 1m 9 2 s 3 a 7 9 n d 2 1d g 4 1c g c 9 i 8 d 2 v c 3 9 19 d 1d j 9 9 7 9 3b 2 2 k 5 0 7 0 3 2 5j 1r el 1 1e 1 k 0 3g c 5 0 4 b 2db 2 3y 0 2p v ff 5 2y 1 2p 0 n51 9 1y 0 5 9 x 1 29 1 7l 0 4 0 5 0 o 4 5 0 2c 1 1f h b 9 7 h e a t 7 q c 19 3 1c d g 9 c 0 b 9 1c d d 0 9 1 3 9 y 2 1f 0 2 2 3 1 6 1 2 0 16 4 6 1 6l 7 2 1 3 9 fmt 0 ki f h f 4 1 p 2 5d 9 12 0 12 0 ig 0 6b 0 46 4 86 9 120 2 2 1 6 3 15 2 5 0 4m 1 fy 3 9 9 7 9 w 4 8u 1 v 4 x f 1z a 1e 3 3f 2 1i e w a 3 1 b 3 1a a 8 0 1a 9 7 2 11 d 2 9 6 1 19 0 d 2 1d d 9 3 2 b 2b b 7 0 3 0 4e b 6 9 7 3 1k 1 2 6 3 1 3 2 a 0 b 1 3 6 4 4 1w 8 2 0 3 0 2 3 2 4 2 0 f 1 2b h a 9 5 0 2a j d 9 5y 6 3 8 s 1 2b g g 9 2a c 9 9 7 j 1m e 5 9 6r e 4m 9 1z 5 2 1 3 3 2 0 2 1 d 9 3c 6 3 6 4 0 t 9 15 6 2 3 9 0 a a 1b f 5j 7 3t 9 1i 7 2 7 h 9 1l l 2 d 3f 5 4 0 2 1 2 6 2 0 9 9 1d 4 2 1 2 4 9 9 1j 9 7 0 77 3 a 1 2 0 1d 6 4 4 e a 44m 0 7 e 8uh r 1t3 9 2f 9 13 4 1o 6 q 9 ev 9 d2 0 2 1i 8 3 2a 0 c 1 f58 1 382 9 ef 19 3 m dd 1 1p 4 4 5 9 7 3 6 v 3 45 2 c 2 9 1 3 0 x 1 11p 1d e9 1i 5 1d 9 0 f 0 n 4 2 e 11t 6 2 g 3 6 2 1 2 4 2t 0 4h 6 a 9 9x 0 1q d dv d 6t 1 2 9 6h 0 3 0 8 1 6 0 d7 6 32 6 6 9 3o7 9 gvt3 6n");
}
function isInRange(cp, ranges) {
  let l = 0, r = ranges.length / 2 | 0, i = 0, min = 0, max = 0;
  while (l < r) {
    i = (l + r) / 2 | 0;
    min = ranges[2 * i];
    max = ranges[2 * i + 1];
    if (cp < min) {
      r = i;
    } else if (cp > max) {
      l = i + 1;
    } else {
      return true;
    }
  }
  return false;
}
function restoreRanges(data) {
  let last = 0;
  return data.split(" ").map((s) => last += parseInt(s, 36) | 0);
}
var DataSet = class {
  constructor(raw2018, raw2019, raw2020, raw2021, raw2022, raw2023, raw2024, raw2025, raw2026) {
    this._raw2018 = raw2018;
    this._raw2019 = raw2019;
    this._raw2020 = raw2020;
    this._raw2021 = raw2021;
    this._raw2022 = raw2022;
    this._raw2023 = raw2023;
    this._raw2024 = raw2024;
    this._raw2025 = raw2025;
    this._raw2026 = raw2026;
  }
  get es2018() {
    var _a;
    return (_a = this._set2018) !== null && _a !== void 0 ? _a : this._set2018 = new Set(this._raw2018.split(" "));
  }
  get es2019() {
    var _a;
    return (_a = this._set2019) !== null && _a !== void 0 ? _a : this._set2019 = new Set(this._raw2019.split(" "));
  }
  get es2020() {
    var _a;
    return (_a = this._set2020) !== null && _a !== void 0 ? _a : this._set2020 = new Set(this._raw2020.split(" "));
  }
  get es2021() {
    var _a;
    return (_a = this._set2021) !== null && _a !== void 0 ? _a : this._set2021 = new Set(this._raw2021.split(" "));
  }
  get es2022() {
    var _a;
    return (_a = this._set2022) !== null && _a !== void 0 ? _a : this._set2022 = new Set(this._raw2022.split(" "));
  }
  get es2023() {
    var _a;
    return (_a = this._set2023) !== null && _a !== void 0 ? _a : this._set2023 = new Set(this._raw2023.split(" "));
  }
  get es2024() {
    var _a;
    return (_a = this._set2024) !== null && _a !== void 0 ? _a : this._set2024 = new Set(this._raw2024.split(" "));
  }
  get es2025() {
    var _a;
    return (_a = this._set2025) !== null && _a !== void 0 ? _a : this._set2025 = new Set(this._raw2025.split(" "));
  }
  get es2026() {
    var _a;
    return (_a = this._set2026) !== null && _a !== void 0 ? _a : this._set2026 = new Set(this._raw2026.split(" "));
  }
};
var gcNameSet = /* @__PURE__ */ new Set(["General_Category", "gc"]);
var scNameSet = /* @__PURE__ */ new Set(["Script", "Script_Extensions", "sc", "scx"]);
var gcValueSets = new DataSet("C Cased_Letter Cc Cf Close_Punctuation Cn Co Combining_Mark Connector_Punctuation Control Cs Currency_Symbol Dash_Punctuation Decimal_Number Enclosing_Mark Final_Punctuation Format Initial_Punctuation L LC Letter Letter_Number Line_Separator Ll Lm Lo Lowercase_Letter Lt Lu M Mark Math_Symbol Mc Me Mn Modifier_Letter Modifier_Symbol N Nd Nl No Nonspacing_Mark Number Open_Punctuation Other Other_Letter Other_Number Other_Punctuation Other_Symbol P Paragraph_Separator Pc Pd Pe Pf Pi Po Private_Use Ps Punctuation S Sc Separator Sk Sm So Space_Separator Spacing_Mark Surrogate Symbol Titlecase_Letter Unassigned Uppercase_Letter Z Zl Zp Zs cntrl digit punct", "", "", "", "", "", "", "", "");
var scValueSets = new DataSet("Adlam Adlm Aghb Ahom Anatolian_Hieroglyphs Arab Arabic Armenian Armi Armn Avestan Avst Bali Balinese Bamu Bamum Bass Bassa_Vah Batak Batk Beng Bengali Bhaiksuki Bhks Bopo Bopomofo Brah Brahmi Brai Braille Bugi Buginese Buhd Buhid Cakm Canadian_Aboriginal Cans Cari Carian Caucasian_Albanian Chakma Cham Cher Cherokee Common Copt Coptic Cprt Cuneiform Cypriot Cyrillic Cyrl Deseret Deva Devanagari Dsrt Dupl Duployan Egyp Egyptian_Hieroglyphs Elba Elbasan Ethi Ethiopic Geor Georgian Glag Glagolitic Gonm Goth Gothic Gran Grantha Greek Grek Gujarati Gujr Gurmukhi Guru Han Hang Hangul Hani Hano Hanunoo Hatr Hatran Hebr Hebrew Hira Hiragana Hluw Hmng Hung Imperial_Aramaic Inherited Inscriptional_Pahlavi Inscriptional_Parthian Ital Java Javanese Kaithi Kali Kana Kannada Katakana Kayah_Li Khar Kharoshthi Khmer Khmr Khoj Khojki Khudawadi Knda Kthi Lana Lao Laoo Latin Latn Lepc Lepcha Limb Limbu Lina Linb Linear_A Linear_B Lisu Lyci Lycian Lydi Lydian Mahajani Mahj Malayalam Mand Mandaic Mani Manichaean Marc Marchen Masaram_Gondi Meetei_Mayek Mend Mende_Kikakui Merc Mero Meroitic_Cursive Meroitic_Hieroglyphs Miao Mlym Modi Mong Mongolian Mro Mroo Mtei Mult Multani Myanmar Mymr Nabataean Narb Nbat New_Tai_Lue Newa Nko Nkoo Nshu Nushu Ogam Ogham Ol_Chiki Olck Old_Hungarian Old_Italic Old_North_Arabian Old_Permic Old_Persian Old_South_Arabian Old_Turkic Oriya Orkh Orya Osage Osge Osma Osmanya Pahawh_Hmong Palm Palmyrene Pau_Cin_Hau Pauc Perm Phag Phags_Pa Phli Phlp Phnx Phoenician Plrd Prti Psalter_Pahlavi Qaac Qaai Rejang Rjng Runic Runr Samaritan Samr Sarb Saur Saurashtra Sgnw Sharada Shavian Shaw Shrd Sidd Siddham SignWriting Sind Sinh Sinhala Sora Sora_Sompeng Soyo Soyombo Sund Sundanese Sylo Syloti_Nagri Syrc Syriac Tagalog Tagb Tagbanwa Tai_Le Tai_Tham Tai_Viet Takr Takri Tale Talu Tamil Taml Tang Tangut Tavt Telu Telugu Tfng Tglg Thaa Thaana Thai Tibetan Tibt Tifinagh Tirh Tirhuta Ugar Ugaritic Vai Vaii Wara Warang_Citi Xpeo Xsux Yi Yiii Zanabazar_Square Zanb Zinh Zyyy", "Dogr Dogra Gong Gunjala_Gondi Hanifi_Rohingya Maka Makasar Medefaidrin Medf Old_Sogdian Rohg Sogd Sogdian Sogo", "Elym Elymaic Hmnp Nand Nandinagari Nyiakeng_Puachue_Hmong Wancho Wcho", "Chorasmian Chrs Diak Dives_Akuru Khitan_Small_Script Kits Yezi Yezidi", "Cpmn Cypro_Minoan Old_Uyghur Ougr Tangsa Tnsa Toto Vith Vithkuqi", "Berf Beria_Erfe Gara Garay Gukh Gurung_Khema Hrkt Jurc Jurchen Katakana_Or_Hiragana Kawi Kirat_Rai Krai Nag_Mundari Nagm Ol_Onal Onao Pcun Proto_Cuneiform Seal Sidetic Sidt Sunu Sunuwar Tai_Yo Tayo Todhri Todr Tolong_Siki Tols Tulu_Tigalari Tutg Unknown Zzzz", "", "", "");
var binPropertySets = new DataSet("AHex ASCII ASCII_Hex_Digit Alpha Alphabetic Any Assigned Bidi_C Bidi_Control Bidi_M Bidi_Mirrored CI CWCF CWCM CWKCF CWL CWT CWU Case_Ignorable Cased Changes_When_Casefolded Changes_When_Casemapped Changes_When_Lowercased Changes_When_NFKC_Casefolded Changes_When_Titlecased Changes_When_Uppercased DI Dash Default_Ignorable_Code_Point Dep Deprecated Dia Diacritic Emoji Emoji_Component Emoji_Modifier Emoji_Modifier_Base Emoji_Presentation Ext Extender Gr_Base Gr_Ext Grapheme_Base Grapheme_Extend Hex Hex_Digit IDC IDS IDSB IDST IDS_Binary_Operator IDS_Trinary_Operator ID_Continue ID_Start Ideo Ideographic Join_C Join_Control LOE Logical_Order_Exception Lower Lowercase Math NChar Noncharacter_Code_Point Pat_Syn Pat_WS Pattern_Syntax Pattern_White_Space QMark Quotation_Mark RI Radical Regional_Indicator SD STerm Sentence_Terminal Soft_Dotted Term Terminal_Punctuation UIdeo Unified_Ideograph Upper Uppercase VS Variation_Selector White_Space XIDC XIDS XID_Continue XID_Start space", "Extended_Pictographic", "", "EBase EComp EMod EPres ExtPict", "", "", "", "", "");
var binPropertyOfStringsSets = new DataSet("", "", "", "", "", "", "Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji RGI_Emoji_Flag_Sequence RGI_Emoji_Modifier_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence", "", "");
function isValidUnicodeProperty(version, name, value) {
  if (gcNameSet.has(name)) {
    return version >= 2018 && gcValueSets.es2018.has(value);
  }
  if (scNameSet.has(name)) {
    return version >= 2018 && scValueSets.es2018.has(value) || version >= 2019 && scValueSets.es2019.has(value) || version >= 2020 && scValueSets.es2020.has(value) || version >= 2021 && scValueSets.es2021.has(value) || version >= 2022 && scValueSets.es2022.has(value) || version >= 2023 && scValueSets.es2023.has(value);
  }
  return false;
}
function isValidLoneUnicodeProperty(version, value) {
  return version >= 2018 && binPropertySets.es2018.has(value) || version >= 2019 && binPropertySets.es2019.has(value) || version >= 2021 && binPropertySets.es2021.has(value);
}
function isValidLoneUnicodePropertyOfString(version, value) {
  return version >= 2024 && binPropertyOfStringsSets.es2024.has(value);
}
var BACKSPACE = 8;
var CHARACTER_TABULATION = 9;
var LINE_FEED = 10;
var LINE_TABULATION = 11;
var FORM_FEED = 12;
var CARRIAGE_RETURN = 13;
var EXCLAMATION_MARK = 33;
var NUMBER_SIGN = 35;
var DOLLAR_SIGN = 36;
var PERCENT_SIGN = 37;
var AMPERSAND = 38;
var LEFT_PARENTHESIS = 40;
var RIGHT_PARENTHESIS = 41;
var ASTERISK = 42;
var PLUS_SIGN = 43;
var COMMA = 44;
var HYPHEN_MINUS = 45;
var FULL_STOP = 46;
var SOLIDUS = 47;
var DIGIT_ZERO = 48;
var DIGIT_ONE = 49;
var DIGIT_SEVEN = 55;
var DIGIT_NINE = 57;
var COLON2 = 58;
var SEMICOLON = 59;
var LESS_THAN_SIGN = 60;
var EQUALS_SIGN = 61;
var GREATER_THAN_SIGN = 62;
var QUESTION_MARK = 63;
var COMMERCIAL_AT = 64;
var LATIN_CAPITAL_LETTER_A = 65;
var LATIN_CAPITAL_LETTER_B = 66;
var LATIN_CAPITAL_LETTER_D = 68;
var LATIN_CAPITAL_LETTER_F = 70;
var LATIN_CAPITAL_LETTER_P = 80;
var LATIN_CAPITAL_LETTER_S = 83;
var LATIN_CAPITAL_LETTER_W = 87;
var LATIN_CAPITAL_LETTER_Z = 90;
var LOW_LINE = 95;
var LATIN_SMALL_LETTER_A = 97;
var LATIN_SMALL_LETTER_B = 98;
var LATIN_SMALL_LETTER_C = 99;
var LATIN_SMALL_LETTER_D = 100;
var LATIN_SMALL_LETTER_F = 102;
var LATIN_SMALL_LETTER_G = 103;
var LATIN_SMALL_LETTER_I = 105;
var LATIN_SMALL_LETTER_K = 107;
var LATIN_SMALL_LETTER_M = 109;
var LATIN_SMALL_LETTER_N = 110;
var LATIN_SMALL_LETTER_P = 112;
var LATIN_SMALL_LETTER_Q = 113;
var LATIN_SMALL_LETTER_R = 114;
var LATIN_SMALL_LETTER_S = 115;
var LATIN_SMALL_LETTER_T = 116;
var LATIN_SMALL_LETTER_U = 117;
var LATIN_SMALL_LETTER_V = 118;
var LATIN_SMALL_LETTER_W = 119;
var LATIN_SMALL_LETTER_X = 120;
var LATIN_SMALL_LETTER_Y = 121;
var LATIN_SMALL_LETTER_Z = 122;
var LEFT_SQUARE_BRACKET = 91;
var REVERSE_SOLIDUS = 92;
var RIGHT_SQUARE_BRACKET = 93;
var CIRCUMFLEX_ACCENT = 94;
var GRAVE_ACCENT = 96;
var LEFT_CURLY_BRACKET = 123;
var VERTICAL_LINE = 124;
var RIGHT_CURLY_BRACKET = 125;
var TILDE = 126;
var ZERO_WIDTH_NON_JOINER = 8204;
var ZERO_WIDTH_JOINER = 8205;
var LINE_SEPARATOR = 8232;
var PARAGRAPH_SEPARATOR = 8233;
var MIN_CODE_POINT = 0;
var MAX_CODE_POINT = 1114111;
function isLatinLetter(code2) {
  return code2 >= LATIN_CAPITAL_LETTER_A && code2 <= LATIN_CAPITAL_LETTER_Z || code2 >= LATIN_SMALL_LETTER_A && code2 <= LATIN_SMALL_LETTER_Z;
}
function isDecimalDigit(code2) {
  return code2 >= DIGIT_ZERO && code2 <= DIGIT_NINE;
}
function isOctalDigit(code2) {
  return code2 >= DIGIT_ZERO && code2 <= DIGIT_SEVEN;
}
function isHexDigit(code2) {
  return code2 >= DIGIT_ZERO && code2 <= DIGIT_NINE || code2 >= LATIN_CAPITAL_LETTER_A && code2 <= LATIN_CAPITAL_LETTER_F || code2 >= LATIN_SMALL_LETTER_A && code2 <= LATIN_SMALL_LETTER_F;
}
function isLineTerminator(code2) {
  return code2 === LINE_FEED || code2 === CARRIAGE_RETURN || code2 === LINE_SEPARATOR || code2 === PARAGRAPH_SEPARATOR;
}
function isValidUnicode(code2) {
  return code2 >= MIN_CODE_POINT && code2 <= MAX_CODE_POINT;
}
function digitToInt(code2) {
  if (code2 >= LATIN_SMALL_LETTER_A && code2 <= LATIN_SMALL_LETTER_F) {
    return code2 - LATIN_SMALL_LETTER_A + 10;
  }
  if (code2 >= LATIN_CAPITAL_LETTER_A && code2 <= LATIN_CAPITAL_LETTER_F) {
    return code2 - LATIN_CAPITAL_LETTER_A + 10;
  }
  return code2 - DIGIT_ZERO;
}
function isLeadSurrogate(code2) {
  return code2 >= 55296 && code2 <= 56319;
}
function isTrailSurrogate(code2) {
  return code2 >= 56320 && code2 <= 57343;
}
function combineSurrogatePair(lead, trail) {
  return (lead - 55296) * 1024 + (trail - 56320) + 65536;
}
var GroupSpecifiersAsES2018 = class {
  constructor() {
    this.groupName = /* @__PURE__ */ new Set();
  }
  clear() {
    this.groupName.clear();
  }
  isEmpty() {
    return !this.groupName.size;
  }
  hasInPattern(name) {
    return this.groupName.has(name);
  }
  hasInScope(name) {
    return this.hasInPattern(name);
  }
  addToScope(name) {
    this.groupName.add(name);
  }
  enterDisjunction() {
  }
  enterAlternative() {
  }
  leaveDisjunction() {
  }
};
var BranchID = class _BranchID {
  constructor(parent, base) {
    this.mark = null;
    this.markedChild = null;
    this.parent = parent;
    this.base = base !== null && base !== void 0 ? base : this;
  }
  static areSeparated(first, second) {
    var _a;
    let child2 = null;
    for (let branch = first; branch; branch = branch.parent) {
      branch.mark = first;
      branch.markedChild = child2;
      child2 = branch;
    }
    child2 = null;
    for (let branch = second; branch; branch = branch.parent) {
      if (branch.mark === first) {
        return child2 !== null && ((_a = branch.markedChild) === null || _a === void 0 ? void 0 : _a.base) === child2.base;
      }
      child2 = branch;
    }
    return false;
  }
  child() {
    return new _BranchID(this, null);
  }
  sibling() {
    return new _BranchID(this.parent, this.base);
  }
};
var GroupSpecifiersAsES2025 = class {
  constructor() {
    this.branchID = new BranchID(null, null);
    this.groupNames = /* @__PURE__ */ new Map();
  }
  clear() {
    this.branchID = new BranchID(null, null);
    this.groupNames.clear();
  }
  isEmpty() {
    return !this.groupNames.size;
  }
  enterDisjunction() {
    this.branchID = this.branchID.child();
  }
  enterAlternative(index) {
    if (index === 0) {
      return;
    }
    this.branchID = this.branchID.sibling();
  }
  leaveDisjunction() {
    this.branchID = this.branchID.parent;
  }
  hasInPattern(name) {
    return this.groupNames.has(name);
  }
  hasInScope(name) {
    const branches = this.groupNames.get(name);
    if (!branches) {
      return false;
    }
    for (const branch of branches) {
      if (!BranchID.areSeparated(branch, this.branchID)) {
        return true;
      }
    }
    return false;
  }
  addToScope(name) {
    const branches = this.groupNames.get(name);
    if (branches) {
      branches.push(this.branchID);
      return;
    }
    this.groupNames.set(name, [this.branchID]);
  }
};
var legacyImpl = {
  at(s, end, i) {
    return i < end ? s.charCodeAt(i) : -1;
  },
  width(c) {
    return 1;
  }
};
var unicodeImpl = {
  at(s, end, i) {
    return i < end ? s.codePointAt(i) : -1;
  },
  width(c) {
    return c > 65535 ? 2 : 1;
  }
};
var Reader = class {
  constructor() {
    this._impl = legacyImpl;
    this._s = "";
    this._i = 0;
    this._end = 0;
    this._cp1 = -1;
    this._w1 = 1;
    this._cp2 = -1;
    this._w2 = 1;
    this._cp3 = -1;
    this._w3 = 1;
    this._cp4 = -1;
  }
  get source() {
    return this._s;
  }
  get index() {
    return this._i;
  }
  get currentCodePoint() {
    return this._cp1;
  }
  get nextCodePoint() {
    return this._cp2;
  }
  get nextCodePoint2() {
    return this._cp3;
  }
  get nextCodePoint3() {
    return this._cp4;
  }
  reset(source2, start, end, uFlag) {
    this._impl = uFlag ? unicodeImpl : legacyImpl;
    this._s = source2;
    this._end = end;
    this.rewind(start);
  }
  rewind(index) {
    const impl = this._impl;
    this._i = index;
    this._cp1 = impl.at(this._s, this._end, index);
    this._w1 = impl.width(this._cp1);
    this._cp2 = impl.at(this._s, this._end, index + this._w1);
    this._w2 = impl.width(this._cp2);
    this._cp3 = impl.at(this._s, this._end, index + this._w1 + this._w2);
    this._w3 = impl.width(this._cp3);
    this._cp4 = impl.at(this._s, this._end, index + this._w1 + this._w2 + this._w3);
  }
  advance() {
    if (this._cp1 !== -1) {
      const impl = this._impl;
      this._i += this._w1;
      this._cp1 = this._cp2;
      this._w1 = this._w2;
      this._cp2 = this._cp3;
      this._w2 = impl.width(this._cp2);
      this._cp3 = this._cp4;
      this._w3 = impl.width(this._cp3);
      this._cp4 = impl.at(this._s, this._end, this._i + this._w1 + this._w2 + this._w3);
    }
  }
  eat(cp) {
    if (this._cp1 === cp) {
      this.advance();
      return true;
    }
    return false;
  }
  eat2(cp1, cp2) {
    if (this._cp1 === cp1 && this._cp2 === cp2) {
      this.advance();
      this.advance();
      return true;
    }
    return false;
  }
  eat3(cp1, cp2, cp3) {
    if (this._cp1 === cp1 && this._cp2 === cp2 && this._cp3 === cp3) {
      this.advance();
      this.advance();
      this.advance();
      return true;
    }
    return false;
  }
};
var RegExpSyntaxError = class extends SyntaxError {
  constructor(message, index) {
    super(message);
    this.index = index;
  }
};
function newRegExpSyntaxError(srcCtx, flags, index, message) {
  let source2 = "";
  if (srcCtx.kind === "literal") {
    const literal4 = srcCtx.source.slice(srcCtx.start, srcCtx.end);
    if (literal4) {
      source2 = `: ${literal4}`;
    }
  } else if (srcCtx.kind === "pattern") {
    const pattern2 = srcCtx.source.slice(srcCtx.start, srcCtx.end);
    const flagsText = `${flags.unicode ? "u" : ""}${flags.unicodeSets ? "v" : ""}`;
    source2 = `: /${pattern2}/${flagsText}`;
  }
  return new RegExpSyntaxError(`Invalid regular expression${source2}: ${message}`, index);
}
var SYNTAX_CHARACTER = /* @__PURE__ */ new Set([
  CIRCUMFLEX_ACCENT,
  DOLLAR_SIGN,
  REVERSE_SOLIDUS,
  FULL_STOP,
  ASTERISK,
  PLUS_SIGN,
  QUESTION_MARK,
  LEFT_PARENTHESIS,
  RIGHT_PARENTHESIS,
  LEFT_SQUARE_BRACKET,
  RIGHT_SQUARE_BRACKET,
  LEFT_CURLY_BRACKET,
  RIGHT_CURLY_BRACKET,
  VERTICAL_LINE
]);
var CLASS_SET_RESERVED_DOUBLE_PUNCTUATOR_CHARACTER = /* @__PURE__ */ new Set([
  AMPERSAND,
  EXCLAMATION_MARK,
  NUMBER_SIGN,
  DOLLAR_SIGN,
  PERCENT_SIGN,
  ASTERISK,
  PLUS_SIGN,
  COMMA,
  FULL_STOP,
  COLON2,
  SEMICOLON,
  LESS_THAN_SIGN,
  EQUALS_SIGN,
  GREATER_THAN_SIGN,
  QUESTION_MARK,
  COMMERCIAL_AT,
  CIRCUMFLEX_ACCENT,
  GRAVE_ACCENT,
  TILDE
]);
var CLASS_SET_SYNTAX_CHARACTER = /* @__PURE__ */ new Set([
  LEFT_PARENTHESIS,
  RIGHT_PARENTHESIS,
  LEFT_SQUARE_BRACKET,
  RIGHT_SQUARE_BRACKET,
  LEFT_CURLY_BRACKET,
  RIGHT_CURLY_BRACKET,
  SOLIDUS,
  HYPHEN_MINUS,
  REVERSE_SOLIDUS,
  VERTICAL_LINE
]);
var CLASS_SET_RESERVED_PUNCTUATOR = /* @__PURE__ */ new Set([
  AMPERSAND,
  HYPHEN_MINUS,
  EXCLAMATION_MARK,
  NUMBER_SIGN,
  PERCENT_SIGN,
  COMMA,
  COLON2,
  SEMICOLON,
  LESS_THAN_SIGN,
  EQUALS_SIGN,
  GREATER_THAN_SIGN,
  COMMERCIAL_AT,
  GRAVE_ACCENT,
  TILDE
]);
var FLAG_PROP_TO_CODEPOINT = {
  global: LATIN_SMALL_LETTER_G,
  ignoreCase: LATIN_SMALL_LETTER_I,
  multiline: LATIN_SMALL_LETTER_M,
  unicode: LATIN_SMALL_LETTER_U,
  sticky: LATIN_SMALL_LETTER_Y,
  dotAll: LATIN_SMALL_LETTER_S,
  hasIndices: LATIN_SMALL_LETTER_D,
  unicodeSets: LATIN_SMALL_LETTER_V
};
var FLAG_CODEPOINT_TO_PROP = Object.fromEntries(Object.entries(FLAG_PROP_TO_CODEPOINT).map(([k, v]) => [v, k]));
function isSyntaxCharacter(cp) {
  return SYNTAX_CHARACTER.has(cp);
}
function isClassSetReservedDoublePunctuatorCharacter(cp) {
  return CLASS_SET_RESERVED_DOUBLE_PUNCTUATOR_CHARACTER.has(cp);
}
function isClassSetSyntaxCharacter(cp) {
  return CLASS_SET_SYNTAX_CHARACTER.has(cp);
}
function isClassSetReservedPunctuator(cp) {
  return CLASS_SET_RESERVED_PUNCTUATOR.has(cp);
}
function isIdentifierStartChar(cp) {
  return isIdStart(cp) || cp === DOLLAR_SIGN || cp === LOW_LINE;
}
function isIdentifierPartChar(cp) {
  return isIdContinue(cp) || cp === DOLLAR_SIGN || cp === ZERO_WIDTH_NON_JOINER || cp === ZERO_WIDTH_JOINER;
}
function isUnicodePropertyNameCharacter(cp) {
  return isLatinLetter(cp) || cp === LOW_LINE;
}
function isUnicodePropertyValueCharacter(cp) {
  return isUnicodePropertyNameCharacter(cp) || isDecimalDigit(cp);
}
function isRegularExpressionModifier(ch) {
  return ch === LATIN_SMALL_LETTER_I || ch === LATIN_SMALL_LETTER_M || ch === LATIN_SMALL_LETTER_S;
}
var RegExpValidator = class {
  constructor(options) {
    this._reader = new Reader();
    this._unicodeMode = false;
    this._unicodeSetsMode = false;
    this._nFlag = false;
    this._lastIntValue = 0;
    this._lastRange = {
      min: 0,
      max: Number.POSITIVE_INFINITY
    };
    this._lastStrValue = "";
    this._lastAssertionIsQuantifiable = false;
    this._numCapturingParens = 0;
    this._backreferenceNames = /* @__PURE__ */ new Set();
    this._srcCtx = null;
    this._options = options !== null && options !== void 0 ? options : {};
    this._groupSpecifiers = this.ecmaVersion >= 2025 ? new GroupSpecifiersAsES2025() : new GroupSpecifiersAsES2018();
  }
  validateLiteral(source2, start = 0, end = source2.length) {
    this._srcCtx = { source: source2, start, end, kind: "literal" };
    this._unicodeSetsMode = this._unicodeMode = this._nFlag = false;
    this.reset(source2, start, end);
    this.onLiteralEnter(start);
    if (this.eat(SOLIDUS) && this.eatRegExpBody() && this.eat(SOLIDUS)) {
      const flagStart = this.index;
      const unicode = source2.includes("u", flagStart);
      const unicodeSets = source2.includes("v", flagStart);
      this.validateFlagsInternal(source2, flagStart, end);
      this.validatePatternInternal(source2, start + 1, flagStart - 1, {
        unicode,
        unicodeSets
      });
    } else if (start >= end) {
      this.raise("Empty");
    } else {
      const c = String.fromCodePoint(this.currentCodePoint);
      this.raise(`Unexpected character '${c}'`);
    }
    this.onLiteralLeave(start, end);
  }
  validateFlags(source2, start = 0, end = source2.length) {
    this._srcCtx = { source: source2, start, end, kind: "flags" };
    this.validateFlagsInternal(source2, start, end);
  }
  validatePattern(source2, start = 0, end = source2.length, uFlagOrFlags = void 0) {
    this._srcCtx = { source: source2, start, end, kind: "pattern" };
    this.validatePatternInternal(source2, start, end, uFlagOrFlags);
  }
  validatePatternInternal(source2, start = 0, end = source2.length, uFlagOrFlags = void 0) {
    const mode = this._parseFlagsOptionToMode(uFlagOrFlags, end);
    this._unicodeMode = mode.unicodeMode;
    this._nFlag = mode.nFlag;
    this._unicodeSetsMode = mode.unicodeSetsMode;
    this.reset(source2, start, end);
    this.consumePattern();
    if (!this._nFlag && this.ecmaVersion >= 2018 && !this._groupSpecifiers.isEmpty()) {
      this._nFlag = true;
      this.rewind(start);
      this.consumePattern();
    }
  }
  validateFlagsInternal(source2, start, end) {
    const flags = this.parseFlags(source2, start, end);
    this.onRegExpFlags(start, end, flags);
  }
  _parseFlagsOptionToMode(uFlagOrFlags, sourceEnd) {
    let unicode = false;
    let unicodeSets = false;
    if (uFlagOrFlags && this.ecmaVersion >= 2015) {
      if (typeof uFlagOrFlags === "object") {
        unicode = Boolean(uFlagOrFlags.unicode);
        if (this.ecmaVersion >= 2024) {
          unicodeSets = Boolean(uFlagOrFlags.unicodeSets);
        }
      } else {
        unicode = uFlagOrFlags;
      }
    }
    if (unicode && unicodeSets) {
      this.raise("Invalid regular expression flags", {
        index: sourceEnd + 1,
        unicode,
        unicodeSets
      });
    }
    const unicodeMode = unicode || unicodeSets;
    const nFlag = unicode && this.ecmaVersion >= 2018 || unicodeSets || Boolean(this._options.strict && this.ecmaVersion >= 2023);
    const unicodeSetsMode = unicodeSets;
    return { unicodeMode, nFlag, unicodeSetsMode };
  }
  get strict() {
    return Boolean(this._options.strict) || this._unicodeMode;
  }
  get ecmaVersion() {
    var _a;
    return (_a = this._options.ecmaVersion) !== null && _a !== void 0 ? _a : latestEcmaVersion;
  }
  onLiteralEnter(start) {
    if (this._options.onLiteralEnter) {
      this._options.onLiteralEnter(start);
    }
  }
  onLiteralLeave(start, end) {
    if (this._options.onLiteralLeave) {
      this._options.onLiteralLeave(start, end);
    }
  }
  onRegExpFlags(start, end, flags) {
    if (this._options.onRegExpFlags) {
      this._options.onRegExpFlags(start, end, flags);
    }
    if (this._options.onFlags) {
      this._options.onFlags(start, end, flags.global, flags.ignoreCase, flags.multiline, flags.unicode, flags.sticky, flags.dotAll, flags.hasIndices);
    }
  }
  onPatternEnter(start) {
    if (this._options.onPatternEnter) {
      this._options.onPatternEnter(start);
    }
  }
  onPatternLeave(start, end) {
    if (this._options.onPatternLeave) {
      this._options.onPatternLeave(start, end);
    }
  }
  onDisjunctionEnter(start) {
    if (this._options.onDisjunctionEnter) {
      this._options.onDisjunctionEnter(start);
    }
  }
  onDisjunctionLeave(start, end) {
    if (this._options.onDisjunctionLeave) {
      this._options.onDisjunctionLeave(start, end);
    }
  }
  onAlternativeEnter(start, index) {
    if (this._options.onAlternativeEnter) {
      this._options.onAlternativeEnter(start, index);
    }
  }
  onAlternativeLeave(start, end, index) {
    if (this._options.onAlternativeLeave) {
      this._options.onAlternativeLeave(start, end, index);
    }
  }
  onGroupEnter(start) {
    if (this._options.onGroupEnter) {
      this._options.onGroupEnter(start);
    }
  }
  onGroupLeave(start, end) {
    if (this._options.onGroupLeave) {
      this._options.onGroupLeave(start, end);
    }
  }
  onModifiersEnter(start) {
    if (this._options.onModifiersEnter) {
      this._options.onModifiersEnter(start);
    }
  }
  onModifiersLeave(start, end) {
    if (this._options.onModifiersLeave) {
      this._options.onModifiersLeave(start, end);
    }
  }
  onAddModifiers(start, end, flags) {
    if (this._options.onAddModifiers) {
      this._options.onAddModifiers(start, end, flags);
    }
  }
  onRemoveModifiers(start, end, flags) {
    if (this._options.onRemoveModifiers) {
      this._options.onRemoveModifiers(start, end, flags);
    }
  }
  onCapturingGroupEnter(start, name) {
    if (this._options.onCapturingGroupEnter) {
      this._options.onCapturingGroupEnter(start, name);
    }
  }
  onCapturingGroupLeave(start, end, name) {
    if (this._options.onCapturingGroupLeave) {
      this._options.onCapturingGroupLeave(start, end, name);
    }
  }
  onQuantifier(start, end, min, max, greedy) {
    if (this._options.onQuantifier) {
      this._options.onQuantifier(start, end, min, max, greedy);
    }
  }
  onLookaroundAssertionEnter(start, kind, negate2) {
    if (this._options.onLookaroundAssertionEnter) {
      this._options.onLookaroundAssertionEnter(start, kind, negate2);
    }
  }
  onLookaroundAssertionLeave(start, end, kind, negate2) {
    if (this._options.onLookaroundAssertionLeave) {
      this._options.onLookaroundAssertionLeave(start, end, kind, negate2);
    }
  }
  onEdgeAssertion(start, end, kind) {
    if (this._options.onEdgeAssertion) {
      this._options.onEdgeAssertion(start, end, kind);
    }
  }
  onWordBoundaryAssertion(start, end, kind, negate2) {
    if (this._options.onWordBoundaryAssertion) {
      this._options.onWordBoundaryAssertion(start, end, kind, negate2);
    }
  }
  onAnyCharacterSet(start, end, kind) {
    if (this._options.onAnyCharacterSet) {
      this._options.onAnyCharacterSet(start, end, kind);
    }
  }
  onEscapeCharacterSet(start, end, kind, negate2) {
    if (this._options.onEscapeCharacterSet) {
      this._options.onEscapeCharacterSet(start, end, kind, negate2);
    }
  }
  onUnicodePropertyCharacterSet(start, end, kind, key2, value, negate2, strings) {
    if (this._options.onUnicodePropertyCharacterSet) {
      this._options.onUnicodePropertyCharacterSet(start, end, kind, key2, value, negate2, strings);
    }
  }
  onCharacter(start, end, value) {
    if (this._options.onCharacter) {
      this._options.onCharacter(start, end, value);
    }
  }
  onBackreference(start, end, ref2) {
    if (this._options.onBackreference) {
      this._options.onBackreference(start, end, ref2);
    }
  }
  onCharacterClassEnter(start, negate2, unicodeSets) {
    if (this._options.onCharacterClassEnter) {
      this._options.onCharacterClassEnter(start, negate2, unicodeSets);
    }
  }
  onCharacterClassLeave(start, end, negate2) {
    if (this._options.onCharacterClassLeave) {
      this._options.onCharacterClassLeave(start, end, negate2);
    }
  }
  onCharacterClassRange(start, end, min, max) {
    if (this._options.onCharacterClassRange) {
      this._options.onCharacterClassRange(start, end, min, max);
    }
  }
  onClassIntersection(start, end) {
    if (this._options.onClassIntersection) {
      this._options.onClassIntersection(start, end);
    }
  }
  onClassSubtraction(start, end) {
    if (this._options.onClassSubtraction) {
      this._options.onClassSubtraction(start, end);
    }
  }
  onClassStringDisjunctionEnter(start) {
    if (this._options.onClassStringDisjunctionEnter) {
      this._options.onClassStringDisjunctionEnter(start);
    }
  }
  onClassStringDisjunctionLeave(start, end) {
    if (this._options.onClassStringDisjunctionLeave) {
      this._options.onClassStringDisjunctionLeave(start, end);
    }
  }
  onStringAlternativeEnter(start, index) {
    if (this._options.onStringAlternativeEnter) {
      this._options.onStringAlternativeEnter(start, index);
    }
  }
  onStringAlternativeLeave(start, end, index) {
    if (this._options.onStringAlternativeLeave) {
      this._options.onStringAlternativeLeave(start, end, index);
    }
  }
  get index() {
    return this._reader.index;
  }
  get currentCodePoint() {
    return this._reader.currentCodePoint;
  }
  get nextCodePoint() {
    return this._reader.nextCodePoint;
  }
  get nextCodePoint2() {
    return this._reader.nextCodePoint2;
  }
  get nextCodePoint3() {
    return this._reader.nextCodePoint3;
  }
  reset(source2, start, end) {
    this._reader.reset(source2, start, end, this._unicodeMode);
  }
  rewind(index) {
    this._reader.rewind(index);
  }
  advance() {
    this._reader.advance();
  }
  eat(cp) {
    return this._reader.eat(cp);
  }
  eat2(cp1, cp2) {
    return this._reader.eat2(cp1, cp2);
  }
  eat3(cp1, cp2, cp3) {
    return this._reader.eat3(cp1, cp2, cp3);
  }
  raise(message, context) {
    var _a, _b, _c;
    throw newRegExpSyntaxError(this._srcCtx, {
      unicode: (_a = context === null || context === void 0 ? void 0 : context.unicode) !== null && _a !== void 0 ? _a : this._unicodeMode && !this._unicodeSetsMode,
      unicodeSets: (_b = context === null || context === void 0 ? void 0 : context.unicodeSets) !== null && _b !== void 0 ? _b : this._unicodeSetsMode
    }, (_c = context === null || context === void 0 ? void 0 : context.index) !== null && _c !== void 0 ? _c : this.index, message);
  }
  eatRegExpBody() {
    const start = this.index;
    let inClass = false;
    let escaped2 = false;
    for (; ; ) {
      const cp = this.currentCodePoint;
      if (cp === -1 || isLineTerminator(cp)) {
        const kind = inClass ? "character class" : "regular expression";
        this.raise(`Unterminated ${kind}`);
      }
      if (escaped2) {
        escaped2 = false;
      } else if (cp === REVERSE_SOLIDUS) {
        escaped2 = true;
      } else if (cp === LEFT_SQUARE_BRACKET) {
        inClass = true;
      } else if (cp === RIGHT_SQUARE_BRACKET) {
        inClass = false;
      } else if (cp === SOLIDUS && !inClass || cp === ASTERISK && this.index === start) {
        break;
      }
      this.advance();
    }
    return this.index !== start;
  }
  consumePattern() {
    const start = this.index;
    this._numCapturingParens = this.countCapturingParens();
    this._groupSpecifiers.clear();
    this._backreferenceNames.clear();
    this.onPatternEnter(start);
    this.consumeDisjunction();
    const cp = this.currentCodePoint;
    if (this.currentCodePoint !== -1) {
      if (cp === RIGHT_PARENTHESIS) {
        this.raise("Unmatched ')'");
      }
      if (cp === REVERSE_SOLIDUS) {
        this.raise("\\ at end of pattern");
      }
      if (cp === RIGHT_SQUARE_BRACKET || cp === RIGHT_CURLY_BRACKET) {
        this.raise("Lone quantifier brackets");
      }
      const c = String.fromCodePoint(cp);
      this.raise(`Unexpected character '${c}'`);
    }
    for (const name of this._backreferenceNames) {
      if (!this._groupSpecifiers.hasInPattern(name)) {
        this.raise("Invalid named capture referenced");
      }
    }
    this.onPatternLeave(start, this.index);
  }
  countCapturingParens() {
    const start = this.index;
    let inClass = false;
    let escaped2 = false;
    let count2 = 0;
    let cp = 0;
    while ((cp = this.currentCodePoint) !== -1) {
      if (escaped2) {
        escaped2 = false;
      } else if (cp === REVERSE_SOLIDUS) {
        escaped2 = true;
      } else if (cp === LEFT_SQUARE_BRACKET) {
        inClass = true;
      } else if (cp === RIGHT_SQUARE_BRACKET) {
        inClass = false;
      } else if (cp === LEFT_PARENTHESIS && !inClass && (this.nextCodePoint !== QUESTION_MARK || this.nextCodePoint2 === LESS_THAN_SIGN && this.nextCodePoint3 !== EQUALS_SIGN && this.nextCodePoint3 !== EXCLAMATION_MARK)) {
        count2 += 1;
      }
      this.advance();
    }
    this.rewind(start);
    return count2;
  }
  consumeDisjunction() {
    const start = this.index;
    let i = 0;
    this._groupSpecifiers.enterDisjunction();
    this.onDisjunctionEnter(start);
    do {
      this.consumeAlternative(i++);
    } while (this.eat(VERTICAL_LINE));
    if (this.consumeQuantifier(true)) {
      this.raise("Nothing to repeat");
    }
    if (this.eat(LEFT_CURLY_BRACKET)) {
      this.raise("Lone quantifier brackets");
    }
    this.onDisjunctionLeave(start, this.index);
    this._groupSpecifiers.leaveDisjunction();
  }
  consumeAlternative(i) {
    const start = this.index;
    this._groupSpecifiers.enterAlternative(i);
    this.onAlternativeEnter(start, i);
    while (this.currentCodePoint !== -1 && this.consumeTerm()) {
    }
    this.onAlternativeLeave(start, this.index, i);
  }
  consumeTerm() {
    if (this._unicodeMode || this.strict) {
      return this.consumeAssertion() || this.consumeAtom() && this.consumeOptionalQuantifier();
    }
    return this.consumeAssertion() && (!this._lastAssertionIsQuantifiable || this.consumeOptionalQuantifier()) || this.consumeExtendedAtom() && this.consumeOptionalQuantifier();
  }
  consumeOptionalQuantifier() {
    this.consumeQuantifier();
    return true;
  }
  consumeAssertion() {
    const start = this.index;
    this._lastAssertionIsQuantifiable = false;
    if (this.eat(CIRCUMFLEX_ACCENT)) {
      this.onEdgeAssertion(start, this.index, "start");
      return true;
    }
    if (this.eat(DOLLAR_SIGN)) {
      this.onEdgeAssertion(start, this.index, "end");
      return true;
    }
    if (this.eat2(REVERSE_SOLIDUS, LATIN_CAPITAL_LETTER_B)) {
      this.onWordBoundaryAssertion(start, this.index, "word", true);
      return true;
    }
    if (this.eat2(REVERSE_SOLIDUS, LATIN_SMALL_LETTER_B)) {
      this.onWordBoundaryAssertion(start, this.index, "word", false);
      return true;
    }
    if (this.eat2(LEFT_PARENTHESIS, QUESTION_MARK)) {
      const lookbehind = this.ecmaVersion >= 2018 && this.eat(LESS_THAN_SIGN);
      let negate2 = false;
      if (this.eat(EQUALS_SIGN) || (negate2 = this.eat(EXCLAMATION_MARK))) {
        const kind = lookbehind ? "lookbehind" : "lookahead";
        this.onLookaroundAssertionEnter(start, kind, negate2);
        this.consumeDisjunction();
        if (!this.eat(RIGHT_PARENTHESIS)) {
          this.raise("Unterminated group");
        }
        this._lastAssertionIsQuantifiable = !lookbehind && !this.strict;
        this.onLookaroundAssertionLeave(start, this.index, kind, negate2);
        return true;
      }
      this.rewind(start);
    }
    return false;
  }
  consumeQuantifier(noConsume = false) {
    const start = this.index;
    let min = 0;
    let max = 0;
    let greedy = false;
    if (this.eat(ASTERISK)) {
      min = 0;
      max = Number.POSITIVE_INFINITY;
    } else if (this.eat(PLUS_SIGN)) {
      min = 1;
      max = Number.POSITIVE_INFINITY;
    } else if (this.eat(QUESTION_MARK)) {
      min = 0;
      max = 1;
    } else if (this.eatBracedQuantifier(noConsume)) {
      ({ min, max } = this._lastRange);
    } else {
      return false;
    }
    greedy = !this.eat(QUESTION_MARK);
    if (!noConsume) {
      this.onQuantifier(start, this.index, min, max, greedy);
    }
    return true;
  }
  eatBracedQuantifier(noError) {
    const start = this.index;
    if (this.eat(LEFT_CURLY_BRACKET)) {
      if (this.eatDecimalDigits()) {
        const min = this._lastIntValue;
        let max = min;
        if (this.eat(COMMA)) {
          max = this.eatDecimalDigits() ? this._lastIntValue : Number.POSITIVE_INFINITY;
        }
        if (this.eat(RIGHT_CURLY_BRACKET)) {
          if (!noError && max < min) {
            this.raise("numbers out of order in {} quantifier");
          }
          this._lastRange = { min, max };
          return true;
        }
      }
      if (!noError && (this._unicodeMode || this.strict)) {
        this.raise("Incomplete quantifier");
      }
      this.rewind(start);
    }
    return false;
  }
  consumeAtom() {
    return this.consumePatternCharacter() || this.consumeDot() || this.consumeReverseSolidusAtomEscape() || Boolean(this.consumeCharacterClass()) || this.consumeCapturingGroup() || this.consumeUncapturingGroup();
  }
  consumeDot() {
    if (this.eat(FULL_STOP)) {
      this.onAnyCharacterSet(this.index - 1, this.index, "any");
      return true;
    }
    return false;
  }
  consumeReverseSolidusAtomEscape() {
    const start = this.index;
    if (this.eat(REVERSE_SOLIDUS)) {
      if (this.consumeAtomEscape()) {
        return true;
      }
      this.rewind(start);
    }
    return false;
  }
  consumeUncapturingGroup() {
    const start = this.index;
    if (this.eat2(LEFT_PARENTHESIS, QUESTION_MARK)) {
      this.onGroupEnter(start);
      if (this.ecmaVersion >= 2025) {
        this.consumeModifiers();
      }
      if (!this.eat(COLON2)) {
        this.rewind(start + 1);
        this.raise("Invalid group");
      }
      this.consumeDisjunction();
      if (!this.eat(RIGHT_PARENTHESIS)) {
        this.raise("Unterminated group");
      }
      this.onGroupLeave(start, this.index);
      return true;
    }
    return false;
  }
  consumeModifiers() {
    const start = this.index;
    const hasAddModifiers = this.eatModifiers();
    const addModifiersEnd = this.index;
    const hasHyphen = this.eat(HYPHEN_MINUS);
    if (!hasAddModifiers && !hasHyphen) {
      return false;
    }
    this.onModifiersEnter(start);
    const addModifiers = this.parseModifiers(start, addModifiersEnd);
    this.onAddModifiers(start, addModifiersEnd, addModifiers);
    if (hasHyphen) {
      const modifiersStart = this.index;
      if (!this.eatModifiers() && !hasAddModifiers && this.currentCodePoint === COLON2) {
        this.raise("Invalid empty flags");
      }
      const modifiers = this.parseModifiers(modifiersStart, this.index);
      for (const [flagName] of Object.entries(modifiers).filter(([, enable]) => enable)) {
        if (addModifiers[flagName]) {
          this.raise(`Duplicated flag '${String.fromCodePoint(FLAG_PROP_TO_CODEPOINT[flagName])}'`);
        }
      }
      this.onRemoveModifiers(modifiersStart, this.index, modifiers);
    }
    this.onModifiersLeave(start, this.index);
    return true;
  }
  consumeCapturingGroup() {
    const start = this.index;
    if (this.eat(LEFT_PARENTHESIS)) {
      let name = null;
      if (this.ecmaVersion >= 2018) {
        if (this.consumeGroupSpecifier()) {
          name = this._lastStrValue;
        } else if (this.currentCodePoint === QUESTION_MARK) {
          this.rewind(start);
          return false;
        }
      } else if (this.currentCodePoint === QUESTION_MARK) {
        this.rewind(start);
        return false;
      }
      this.onCapturingGroupEnter(start, name);
      this.consumeDisjunction();
      if (!this.eat(RIGHT_PARENTHESIS)) {
        this.raise("Unterminated group");
      }
      this.onCapturingGroupLeave(start, this.index, name);
      return true;
    }
    return false;
  }
  consumeExtendedAtom() {
    return this.consumeDot() || this.consumeReverseSolidusAtomEscape() || this.consumeReverseSolidusFollowedByC() || Boolean(this.consumeCharacterClass()) || this.consumeCapturingGroup() || this.consumeUncapturingGroup() || this.consumeInvalidBracedQuantifier() || this.consumeExtendedPatternCharacter();
  }
  consumeReverseSolidusFollowedByC() {
    const start = this.index;
    if (this.currentCodePoint === REVERSE_SOLIDUS && this.nextCodePoint === LATIN_SMALL_LETTER_C) {
      this._lastIntValue = this.currentCodePoint;
      this.advance();
      this.onCharacter(start, this.index, REVERSE_SOLIDUS);
      return true;
    }
    return false;
  }
  consumeInvalidBracedQuantifier() {
    if (this.eatBracedQuantifier(true)) {
      this.raise("Nothing to repeat");
    }
    return false;
  }
  consumePatternCharacter() {
    const start = this.index;
    const cp = this.currentCodePoint;
    if (cp !== -1 && !isSyntaxCharacter(cp)) {
      this.advance();
      this.onCharacter(start, this.index, cp);
      return true;
    }
    return false;
  }
  consumeExtendedPatternCharacter() {
    const start = this.index;
    const cp = this.currentCodePoint;
    if (cp !== -1 && cp !== CIRCUMFLEX_ACCENT && cp !== DOLLAR_SIGN && cp !== REVERSE_SOLIDUS && cp !== FULL_STOP && cp !== ASTERISK && cp !== PLUS_SIGN && cp !== QUESTION_MARK && cp !== LEFT_PARENTHESIS && cp !== RIGHT_PARENTHESIS && cp !== LEFT_SQUARE_BRACKET && cp !== VERTICAL_LINE) {
      this.advance();
      this.onCharacter(start, this.index, cp);
      return true;
    }
    return false;
  }
  consumeGroupSpecifier() {
    const start = this.index;
    if (this.eat(QUESTION_MARK)) {
      if (this.eatGroupName()) {
        if (!this._groupSpecifiers.hasInScope(this._lastStrValue)) {
          this._groupSpecifiers.addToScope(this._lastStrValue);
          return true;
        }
        this.raise("Duplicate capture group name");
      }
      this.rewind(start);
    }
    return false;
  }
  consumeAtomEscape() {
    if (this.consumeBackreference() || this.consumeCharacterClassEscape() || this.consumeCharacterEscape() || this._nFlag && this.consumeKGroupName()) {
      return true;
    }
    if (this.strict || this._unicodeMode) {
      this.raise("Invalid escape");
    }
    return false;
  }
  consumeBackreference() {
    const start = this.index;
    if (this.eatDecimalEscape()) {
      const n = this._lastIntValue;
      if (n <= this._numCapturingParens) {
        this.onBackreference(start - 1, this.index, n);
        return true;
      }
      if (this.strict || this._unicodeMode) {
        this.raise("Invalid escape");
      }
      this.rewind(start);
    }
    return false;
  }
  consumeCharacterClassEscape() {
    var _a;
    const start = this.index;
    if (this.eat(LATIN_SMALL_LETTER_D)) {
      this._lastIntValue = -1;
      this.onEscapeCharacterSet(start - 1, this.index, "digit", false);
      return {};
    }
    if (this.eat(LATIN_CAPITAL_LETTER_D)) {
      this._lastIntValue = -1;
      this.onEscapeCharacterSet(start - 1, this.index, "digit", true);
      return {};
    }
    if (this.eat(LATIN_SMALL_LETTER_S)) {
      this._lastIntValue = -1;
      this.onEscapeCharacterSet(start - 1, this.index, "space", false);
      return {};
    }
    if (this.eat(LATIN_CAPITAL_LETTER_S)) {
      this._lastIntValue = -1;
      this.onEscapeCharacterSet(start - 1, this.index, "space", true);
      return {};
    }
    if (this.eat(LATIN_SMALL_LETTER_W)) {
      this._lastIntValue = -1;
      this.onEscapeCharacterSet(start - 1, this.index, "word", false);
      return {};
    }
    if (this.eat(LATIN_CAPITAL_LETTER_W)) {
      this._lastIntValue = -1;
      this.onEscapeCharacterSet(start - 1, this.index, "word", true);
      return {};
    }
    let negate2 = false;
    if (this._unicodeMode && this.ecmaVersion >= 2018 && (this.eat(LATIN_SMALL_LETTER_P) || (negate2 = this.eat(LATIN_CAPITAL_LETTER_P)))) {
      this._lastIntValue = -1;
      let result = null;
      if (this.eat(LEFT_CURLY_BRACKET) && (result = this.eatUnicodePropertyValueExpression()) && this.eat(RIGHT_CURLY_BRACKET)) {
        if (negate2 && result.strings) {
          this.raise("Invalid property name");
        }
        this.onUnicodePropertyCharacterSet(start - 1, this.index, "property", result.key, result.value, negate2, (_a = result.strings) !== null && _a !== void 0 ? _a : false);
        return { mayContainStrings: result.strings };
      }
      this.raise("Invalid property name");
    }
    return null;
  }
  consumeCharacterEscape() {
    const start = this.index;
    if (this.eatControlEscape() || this.eatCControlLetter() || this.eatZero() || this.eatHexEscapeSequence() || this.eatRegExpUnicodeEscapeSequence() || !this.strict && !this._unicodeMode && this.eatLegacyOctalEscapeSequence() || this.eatIdentityEscape()) {
      this.onCharacter(start - 1, this.index, this._lastIntValue);
      return true;
    }
    return false;
  }
  consumeKGroupName() {
    const start = this.index;
    if (this.eat(LATIN_SMALL_LETTER_K)) {
      if (this.eatGroupName()) {
        const groupName = this._lastStrValue;
        this._backreferenceNames.add(groupName);
        this.onBackreference(start - 1, this.index, groupName);
        return true;
      }
      this.raise("Invalid named reference");
    }
    return false;
  }
  consumeCharacterClass() {
    const start = this.index;
    if (this.eat(LEFT_SQUARE_BRACKET)) {
      const negate2 = this.eat(CIRCUMFLEX_ACCENT);
      this.onCharacterClassEnter(start, negate2, this._unicodeSetsMode);
      const result = this.consumeClassContents();
      if (!this.eat(RIGHT_SQUARE_BRACKET)) {
        if (this.currentCodePoint === -1) {
          this.raise("Unterminated character class");
        }
        this.raise("Invalid character in character class");
      }
      if (negate2 && result.mayContainStrings) {
        this.raise("Negated character class may contain strings");
      }
      this.onCharacterClassLeave(start, this.index, negate2);
      return result;
    }
    return null;
  }
  consumeClassContents() {
    if (this._unicodeSetsMode) {
      if (this.currentCodePoint === RIGHT_SQUARE_BRACKET) {
        return {};
      }
      const result = this.consumeClassSetExpression();
      return result;
    }
    const strict = this.strict || this._unicodeMode;
    for (; ; ) {
      const rangeStart = this.index;
      if (!this.consumeClassAtom()) {
        break;
      }
      const min = this._lastIntValue;
      if (!this.eat(HYPHEN_MINUS)) {
        continue;
      }
      this.onCharacter(this.index - 1, this.index, HYPHEN_MINUS);
      if (!this.consumeClassAtom()) {
        break;
      }
      const max = this._lastIntValue;
      if (min === -1 || max === -1) {
        if (strict) {
          this.raise("Invalid character class");
        }
        continue;
      }
      if (min > max) {
        this.raise("Range out of order in character class");
      }
      this.onCharacterClassRange(rangeStart, this.index, min, max);
    }
    return {};
  }
  consumeClassAtom() {
    const start = this.index;
    const cp = this.currentCodePoint;
    if (cp !== -1 && cp !== REVERSE_SOLIDUS && cp !== RIGHT_SQUARE_BRACKET) {
      this.advance();
      this._lastIntValue = cp;
      this.onCharacter(start, this.index, this._lastIntValue);
      return true;
    }
    if (this.eat(REVERSE_SOLIDUS)) {
      if (this.consumeClassEscape()) {
        return true;
      }
      if (!this.strict && this.currentCodePoint === LATIN_SMALL_LETTER_C) {
        this._lastIntValue = REVERSE_SOLIDUS;
        this.onCharacter(start, this.index, this._lastIntValue);
        return true;
      }
      if (this.strict || this._unicodeMode) {
        this.raise("Invalid escape");
      }
      this.rewind(start);
    }
    return false;
  }
  consumeClassEscape() {
    const start = this.index;
    if (this.eat(LATIN_SMALL_LETTER_B)) {
      this._lastIntValue = BACKSPACE;
      this.onCharacter(start - 1, this.index, this._lastIntValue);
      return true;
    }
    if (this._unicodeMode && this.eat(HYPHEN_MINUS)) {
      this._lastIntValue = HYPHEN_MINUS;
      this.onCharacter(start - 1, this.index, this._lastIntValue);
      return true;
    }
    let cp = 0;
    if (!this.strict && !this._unicodeMode && this.currentCodePoint === LATIN_SMALL_LETTER_C && (isDecimalDigit(cp = this.nextCodePoint) || cp === LOW_LINE)) {
      this.advance();
      this.advance();
      this._lastIntValue = cp % 32;
      this.onCharacter(start - 1, this.index, this._lastIntValue);
      return true;
    }
    return Boolean(this.consumeCharacterClassEscape()) || this.consumeCharacterEscape();
  }
  consumeClassSetExpression() {
    const start = this.index;
    let mayContainStrings = false;
    let result = null;
    if (this.consumeClassSetCharacter()) {
      if (this.consumeClassSetRangeFromOperator(start)) {
        this.consumeClassUnionRight({});
        return {};
      }
      mayContainStrings = false;
    } else if (result = this.consumeClassSetOperand()) {
      mayContainStrings = result.mayContainStrings;
    } else {
      const cp = this.currentCodePoint;
      if (cp === REVERSE_SOLIDUS) {
        this.advance();
        this.raise("Invalid escape");
      }
      if (cp === this.nextCodePoint && isClassSetReservedDoublePunctuatorCharacter(cp)) {
        this.raise("Invalid set operation in character class");
      }
      this.raise("Invalid character in character class");
    }
    if (this.eat2(AMPERSAND, AMPERSAND)) {
      while (this.currentCodePoint !== AMPERSAND && (result = this.consumeClassSetOperand())) {
        this.onClassIntersection(start, this.index);
        if (!result.mayContainStrings) {
          mayContainStrings = false;
        }
        if (this.eat2(AMPERSAND, AMPERSAND)) {
          continue;
        }
        return { mayContainStrings };
      }
      this.raise("Invalid character in character class");
    }
    if (this.eat2(HYPHEN_MINUS, HYPHEN_MINUS)) {
      while (this.consumeClassSetOperand()) {
        this.onClassSubtraction(start, this.index);
        if (this.eat2(HYPHEN_MINUS, HYPHEN_MINUS)) {
          continue;
        }
        return { mayContainStrings };
      }
      this.raise("Invalid character in character class");
    }
    return this.consumeClassUnionRight({ mayContainStrings });
  }
  consumeClassUnionRight(leftResult) {
    let mayContainStrings = leftResult.mayContainStrings;
    for (; ; ) {
      const start = this.index;
      if (this.consumeClassSetCharacter()) {
        this.consumeClassSetRangeFromOperator(start);
        continue;
      }
      const result = this.consumeClassSetOperand();
      if (result) {
        if (result.mayContainStrings) {
          mayContainStrings = true;
        }
        continue;
      }
      break;
    }
    return { mayContainStrings };
  }
  consumeClassSetRangeFromOperator(start) {
    const currentStart = this.index;
    const min = this._lastIntValue;
    if (this.eat(HYPHEN_MINUS)) {
      if (this.consumeClassSetCharacter()) {
        const max = this._lastIntValue;
        if (min === -1 || max === -1) {
          this.raise("Invalid character class");
        }
        if (min > max) {
          this.raise("Range out of order in character class");
        }
        this.onCharacterClassRange(start, this.index, min, max);
        return true;
      }
      this.rewind(currentStart);
    }
    return false;
  }
  consumeClassSetOperand() {
    let result = null;
    if (result = this.consumeNestedClass()) {
      return result;
    }
    if (result = this.consumeClassStringDisjunction()) {
      return result;
    }
    if (this.consumeClassSetCharacter()) {
      return {};
    }
    return null;
  }
  consumeNestedClass() {
    const start = this.index;
    if (this.eat(LEFT_SQUARE_BRACKET)) {
      const negate2 = this.eat(CIRCUMFLEX_ACCENT);
      this.onCharacterClassEnter(start, negate2, true);
      const result = this.consumeClassContents();
      if (!this.eat(RIGHT_SQUARE_BRACKET)) {
        this.raise("Unterminated character class");
      }
      if (negate2 && result.mayContainStrings) {
        this.raise("Negated character class may contain strings");
      }
      this.onCharacterClassLeave(start, this.index, negate2);
      return result;
    }
    if (this.eat(REVERSE_SOLIDUS)) {
      const result = this.consumeCharacterClassEscape();
      if (result) {
        return result;
      }
      this.rewind(start);
    }
    return null;
  }
  consumeClassStringDisjunction() {
    const start = this.index;
    if (this.eat3(REVERSE_SOLIDUS, LATIN_SMALL_LETTER_Q, LEFT_CURLY_BRACKET)) {
      this.onClassStringDisjunctionEnter(start);
      let i = 0;
      let mayContainStrings = false;
      do {
        if (this.consumeClassString(i++).mayContainStrings) {
          mayContainStrings = true;
        }
      } while (this.eat(VERTICAL_LINE));
      if (this.eat(RIGHT_CURLY_BRACKET)) {
        this.onClassStringDisjunctionLeave(start, this.index);
        return { mayContainStrings };
      }
      this.raise("Unterminated class string disjunction");
    }
    return null;
  }
  consumeClassString(i) {
    const start = this.index;
    let count2 = 0;
    this.onStringAlternativeEnter(start, i);
    while (this.currentCodePoint !== -1 && this.consumeClassSetCharacter()) {
      count2++;
    }
    this.onStringAlternativeLeave(start, this.index, i);
    return { mayContainStrings: count2 !== 1 };
  }
  consumeClassSetCharacter() {
    const start = this.index;
    const cp = this.currentCodePoint;
    if (cp !== this.nextCodePoint || !isClassSetReservedDoublePunctuatorCharacter(cp)) {
      if (cp !== -1 && !isClassSetSyntaxCharacter(cp)) {
        this._lastIntValue = cp;
        this.advance();
        this.onCharacter(start, this.index, this._lastIntValue);
        return true;
      }
    }
    if (this.eat(REVERSE_SOLIDUS)) {
      if (this.consumeCharacterEscape()) {
        return true;
      }
      if (isClassSetReservedPunctuator(this.currentCodePoint)) {
        this._lastIntValue = this.currentCodePoint;
        this.advance();
        this.onCharacter(start, this.index, this._lastIntValue);
        return true;
      }
      if (this.eat(LATIN_SMALL_LETTER_B)) {
        this._lastIntValue = BACKSPACE;
        this.onCharacter(start, this.index, this._lastIntValue);
        return true;
      }
      this.rewind(start);
    }
    return false;
  }
  eatGroupName() {
    if (this.eat(LESS_THAN_SIGN)) {
      if (this.eatRegExpIdentifierName() && this.eat(GREATER_THAN_SIGN)) {
        return true;
      }
      this.raise("Invalid capture group name");
    }
    return false;
  }
  eatRegExpIdentifierName() {
    if (this.eatRegExpIdentifierStart()) {
      this._lastStrValue = String.fromCodePoint(this._lastIntValue);
      while (this.eatRegExpIdentifierPart()) {
        this._lastStrValue += String.fromCodePoint(this._lastIntValue);
      }
      return true;
    }
    return false;
  }
  eatRegExpIdentifierStart() {
    const start = this.index;
    const forceUFlag = !this._unicodeMode && this.ecmaVersion >= 2020;
    let cp = this.currentCodePoint;
    this.advance();
    if (cp === REVERSE_SOLIDUS && this.eatRegExpUnicodeEscapeSequence(forceUFlag)) {
      cp = this._lastIntValue;
    } else if (forceUFlag && isLeadSurrogate(cp) && isTrailSurrogate(this.currentCodePoint)) {
      cp = combineSurrogatePair(cp, this.currentCodePoint);
      this.advance();
    }
    if (isIdentifierStartChar(cp)) {
      this._lastIntValue = cp;
      return true;
    }
    if (this.index !== start) {
      this.rewind(start);
    }
    return false;
  }
  eatRegExpIdentifierPart() {
    const start = this.index;
    const forceUFlag = !this._unicodeMode && this.ecmaVersion >= 2020;
    let cp = this.currentCodePoint;
    this.advance();
    if (cp === REVERSE_SOLIDUS && this.eatRegExpUnicodeEscapeSequence(forceUFlag)) {
      cp = this._lastIntValue;
    } else if (forceUFlag && isLeadSurrogate(cp) && isTrailSurrogate(this.currentCodePoint)) {
      cp = combineSurrogatePair(cp, this.currentCodePoint);
      this.advance();
    }
    if (isIdentifierPartChar(cp)) {
      this._lastIntValue = cp;
      return true;
    }
    if (this.index !== start) {
      this.rewind(start);
    }
    return false;
  }
  eatCControlLetter() {
    const start = this.index;
    if (this.eat(LATIN_SMALL_LETTER_C)) {
      if (this.eatControlLetter()) {
        return true;
      }
      this.rewind(start);
    }
    return false;
  }
  eatZero() {
    if (this.currentCodePoint === DIGIT_ZERO && !isDecimalDigit(this.nextCodePoint)) {
      this._lastIntValue = 0;
      this.advance();
      return true;
    }
    return false;
  }
  eatControlEscape() {
    if (this.eat(LATIN_SMALL_LETTER_F)) {
      this._lastIntValue = FORM_FEED;
      return true;
    }
    if (this.eat(LATIN_SMALL_LETTER_N)) {
      this._lastIntValue = LINE_FEED;
      return true;
    }
    if (this.eat(LATIN_SMALL_LETTER_R)) {
      this._lastIntValue = CARRIAGE_RETURN;
      return true;
    }
    if (this.eat(LATIN_SMALL_LETTER_T)) {
      this._lastIntValue = CHARACTER_TABULATION;
      return true;
    }
    if (this.eat(LATIN_SMALL_LETTER_V)) {
      this._lastIntValue = LINE_TABULATION;
      return true;
    }
    return false;
  }
  eatControlLetter() {
    const cp = this.currentCodePoint;
    if (isLatinLetter(cp)) {
      this.advance();
      this._lastIntValue = cp % 32;
      return true;
    }
    return false;
  }
  eatRegExpUnicodeEscapeSequence(forceUFlag = false) {
    const start = this.index;
    const uFlag = forceUFlag || this._unicodeMode;
    if (this.eat(LATIN_SMALL_LETTER_U)) {
      if (uFlag && this.eatRegExpUnicodeSurrogatePairEscape() || this.eatFixedHexDigits(4) || uFlag && this.eatRegExpUnicodeCodePointEscape()) {
        return true;
      }
      if (this.strict || uFlag) {
        this.raise("Invalid unicode escape");
      }
      this.rewind(start);
    }
    return false;
  }
  eatRegExpUnicodeSurrogatePairEscape() {
    const start = this.index;
    if (this.eatFixedHexDigits(4)) {
      const lead = this._lastIntValue;
      if (isLeadSurrogate(lead) && this.eat(REVERSE_SOLIDUS) && this.eat(LATIN_SMALL_LETTER_U) && this.eatFixedHexDigits(4)) {
        const trail = this._lastIntValue;
        if (isTrailSurrogate(trail)) {
          this._lastIntValue = combineSurrogatePair(lead, trail);
          return true;
        }
      }
      this.rewind(start);
    }
    return false;
  }
  eatRegExpUnicodeCodePointEscape() {
    const start = this.index;
    if (this.eat(LEFT_CURLY_BRACKET) && this.eatHexDigits() && this.eat(RIGHT_CURLY_BRACKET) && isValidUnicode(this._lastIntValue)) {
      return true;
    }
    this.rewind(start);
    return false;
  }
  eatIdentityEscape() {
    const cp = this.currentCodePoint;
    if (this.isValidIdentityEscape(cp)) {
      this._lastIntValue = cp;
      this.advance();
      return true;
    }
    return false;
  }
  isValidIdentityEscape(cp) {
    if (cp === -1) {
      return false;
    }
    if (this._unicodeMode) {
      return isSyntaxCharacter(cp) || cp === SOLIDUS;
    }
    if (this.strict) {
      return !isIdContinue(cp);
    }
    if (this._nFlag) {
      return !(cp === LATIN_SMALL_LETTER_C || cp === LATIN_SMALL_LETTER_K);
    }
    return cp !== LATIN_SMALL_LETTER_C;
  }
  eatDecimalEscape() {
    this._lastIntValue = 0;
    let cp = this.currentCodePoint;
    if (cp >= DIGIT_ONE && cp <= DIGIT_NINE) {
      do {
        this._lastIntValue = 10 * this._lastIntValue + (cp - DIGIT_ZERO);
        this.advance();
      } while ((cp = this.currentCodePoint) >= DIGIT_ZERO && cp <= DIGIT_NINE);
      return true;
    }
    return false;
  }
  eatUnicodePropertyValueExpression() {
    const start = this.index;
    if (this.eatUnicodePropertyName() && this.eat(EQUALS_SIGN)) {
      const key2 = this._lastStrValue;
      if (this.eatUnicodePropertyValue()) {
        const value = this._lastStrValue;
        if (isValidUnicodeProperty(this.ecmaVersion, key2, value)) {
          return {
            key: key2,
            value: value || null
          };
        }
        this.raise("Invalid property name");
      }
    }
    this.rewind(start);
    if (this.eatLoneUnicodePropertyNameOrValue()) {
      const nameOrValue = this._lastStrValue;
      if (isValidUnicodeProperty(this.ecmaVersion, "General_Category", nameOrValue)) {
        return {
          key: "General_Category",
          value: nameOrValue || null
        };
      }
      if (isValidLoneUnicodeProperty(this.ecmaVersion, nameOrValue)) {
        return {
          key: nameOrValue,
          value: null
        };
      }
      if (this._unicodeSetsMode && isValidLoneUnicodePropertyOfString(this.ecmaVersion, nameOrValue)) {
        return {
          key: nameOrValue,
          value: null,
          strings: true
        };
      }
      this.raise("Invalid property name");
    }
    return null;
  }
  eatUnicodePropertyName() {
    this._lastStrValue = "";
    while (isUnicodePropertyNameCharacter(this.currentCodePoint)) {
      this._lastStrValue += String.fromCodePoint(this.currentCodePoint);
      this.advance();
    }
    return this._lastStrValue !== "";
  }
  eatUnicodePropertyValue() {
    this._lastStrValue = "";
    while (isUnicodePropertyValueCharacter(this.currentCodePoint)) {
      this._lastStrValue += String.fromCodePoint(this.currentCodePoint);
      this.advance();
    }
    return this._lastStrValue !== "";
  }
  eatLoneUnicodePropertyNameOrValue() {
    return this.eatUnicodePropertyValue();
  }
  eatHexEscapeSequence() {
    const start = this.index;
    if (this.eat(LATIN_SMALL_LETTER_X)) {
      if (this.eatFixedHexDigits(2)) {
        return true;
      }
      if (this._unicodeMode || this.strict) {
        this.raise("Invalid escape");
      }
      this.rewind(start);
    }
    return false;
  }
  eatDecimalDigits() {
    const start = this.index;
    this._lastIntValue = 0;
    while (isDecimalDigit(this.currentCodePoint)) {
      this._lastIntValue = 10 * this._lastIntValue + digitToInt(this.currentCodePoint);
      this.advance();
    }
    return this.index !== start;
  }
  eatHexDigits() {
    const start = this.index;
    this._lastIntValue = 0;
    while (isHexDigit(this.currentCodePoint)) {
      this._lastIntValue = 16 * this._lastIntValue + digitToInt(this.currentCodePoint);
      this.advance();
    }
    return this.index !== start;
  }
  eatLegacyOctalEscapeSequence() {
    if (this.eatOctalDigit()) {
      const n1 = this._lastIntValue;
      if (this.eatOctalDigit()) {
        const n2 = this._lastIntValue;
        if (n1 <= 3 && this.eatOctalDigit()) {
          this._lastIntValue = n1 * 64 + n2 * 8 + this._lastIntValue;
        } else {
          this._lastIntValue = n1 * 8 + n2;
        }
      } else {
        this._lastIntValue = n1;
      }
      return true;
    }
    return false;
  }
  eatOctalDigit() {
    const cp = this.currentCodePoint;
    if (isOctalDigit(cp)) {
      this.advance();
      this._lastIntValue = cp - DIGIT_ZERO;
      return true;
    }
    this._lastIntValue = 0;
    return false;
  }
  eatFixedHexDigits(length) {
    const start = this.index;
    this._lastIntValue = 0;
    for (let i = 0; i < length; ++i) {
      const cp = this.currentCodePoint;
      if (!isHexDigit(cp)) {
        this.rewind(start);
        return false;
      }
      this._lastIntValue = 16 * this._lastIntValue + digitToInt(cp);
      this.advance();
    }
    return true;
  }
  eatModifiers() {
    let ate = false;
    while (isRegularExpressionModifier(this.currentCodePoint)) {
      this.advance();
      ate = true;
    }
    return ate;
  }
  parseModifiers(start, end) {
    const { ignoreCase, multiline, dotAll } = this.parseFlags(this._reader.source, start, end);
    return { ignoreCase, multiline, dotAll };
  }
  parseFlags(source2, start, end) {
    const flags = {
      global: false,
      ignoreCase: false,
      multiline: false,
      unicode: false,
      sticky: false,
      dotAll: false,
      hasIndices: false,
      unicodeSets: false
    };
    const validFlags = /* @__PURE__ */ new Set();
    validFlags.add(LATIN_SMALL_LETTER_G);
    validFlags.add(LATIN_SMALL_LETTER_I);
    validFlags.add(LATIN_SMALL_LETTER_M);
    if (this.ecmaVersion >= 2015) {
      validFlags.add(LATIN_SMALL_LETTER_U);
      validFlags.add(LATIN_SMALL_LETTER_Y);
      if (this.ecmaVersion >= 2018) {
        validFlags.add(LATIN_SMALL_LETTER_S);
        if (this.ecmaVersion >= 2022) {
          validFlags.add(LATIN_SMALL_LETTER_D);
          if (this.ecmaVersion >= 2024) {
            validFlags.add(LATIN_SMALL_LETTER_V);
          }
        }
      }
    }
    for (let i = start; i < end; ++i) {
      const flag2 = source2.charCodeAt(i);
      if (validFlags.has(flag2)) {
        const prop = FLAG_CODEPOINT_TO_PROP[flag2];
        if (flags[prop]) {
          this.raise(`Duplicated flag '${source2[i]}'`, {
            index: start
          });
        }
        flags[prop] = true;
      } else {
        this.raise(`Invalid flag '${source2[i]}'`, { index: start });
      }
    }
    return flags;
  }
};
var DUMMY_PATTERN = {};
var DUMMY_FLAGS = {};
var DUMMY_CAPTURING_GROUP = {};
function isClassSetOperand(node) {
  return node.type === "Character" || node.type === "CharacterSet" || node.type === "CharacterClass" || node.type === "ExpressionCharacterClass" || node.type === "ClassStringDisjunction";
}
var RegExpParserState = class {
  constructor(options) {
    var _a;
    this._node = DUMMY_PATTERN;
    this._expressionBufferMap = /* @__PURE__ */ new Map();
    this._flags = DUMMY_FLAGS;
    this._backreferences = [];
    this._capturingGroups = [];
    this.source = "";
    this.strict = Boolean(options === null || options === void 0 ? void 0 : options.strict);
    this.ecmaVersion = (_a = options === null || options === void 0 ? void 0 : options.ecmaVersion) !== null && _a !== void 0 ? _a : latestEcmaVersion;
  }
  get pattern() {
    if (this._node.type !== "Pattern") {
      throw new Error("UnknownError");
    }
    return this._node;
  }
  get flags() {
    if (this._flags.type !== "Flags") {
      throw new Error("UnknownError");
    }
    return this._flags;
  }
  onRegExpFlags(start, end, { global, ignoreCase, multiline, unicode, sticky, dotAll, hasIndices, unicodeSets }) {
    this._flags = {
      type: "Flags",
      parent: null,
      start,
      end,
      raw: this.source.slice(start, end),
      global,
      ignoreCase,
      multiline,
      unicode,
      sticky,
      dotAll,
      hasIndices,
      unicodeSets
    };
  }
  onPatternEnter(start) {
    this._node = {
      type: "Pattern",
      parent: null,
      start,
      end: start,
      raw: "",
      alternatives: []
    };
    this._backreferences.length = 0;
    this._capturingGroups.length = 0;
  }
  onPatternLeave(start, end) {
    this._node.end = end;
    this._node.raw = this.source.slice(start, end);
    for (const reference2 of this._backreferences) {
      const ref2 = reference2.ref;
      const groups = typeof ref2 === "number" ? [this._capturingGroups[ref2 - 1]] : this._capturingGroups.filter((g) => g.name === ref2);
      if (groups.length === 1) {
        const group = groups[0];
        reference2.ambiguous = false;
        reference2.resolved = group;
      } else {
        reference2.ambiguous = true;
        reference2.resolved = groups;
      }
      for (const group of groups) {
        group.references.push(reference2);
      }
    }
  }
  onAlternativeEnter(start) {
    const parent = this._node;
    if (parent.type !== "Assertion" && parent.type !== "CapturingGroup" && parent.type !== "Group" && parent.type !== "Pattern") {
      throw new Error("UnknownError");
    }
    this._node = {
      type: "Alternative",
      parent,
      start,
      end: start,
      raw: "",
      elements: []
    };
    parent.alternatives.push(this._node);
  }
  onAlternativeLeave(start, end) {
    const node = this._node;
    if (node.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    node.end = end;
    node.raw = this.source.slice(start, end);
    this._node = node.parent;
  }
  onGroupEnter(start) {
    const parent = this._node;
    if (parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    const group = {
      type: "Group",
      parent,
      start,
      end: start,
      raw: "",
      modifiers: null,
      alternatives: []
    };
    this._node = group;
    parent.elements.push(this._node);
  }
  onGroupLeave(start, end) {
    const node = this._node;
    if (node.type !== "Group" || node.parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    node.end = end;
    node.raw = this.source.slice(start, end);
    this._node = node.parent;
  }
  onModifiersEnter(start) {
    const parent = this._node;
    if (parent.type !== "Group") {
      throw new Error("UnknownError");
    }
    this._node = {
      type: "Modifiers",
      parent,
      start,
      end: start,
      raw: "",
      add: null,
      remove: null
    };
    parent.modifiers = this._node;
  }
  onModifiersLeave(start, end) {
    const node = this._node;
    if (node.type !== "Modifiers" || node.parent.type !== "Group") {
      throw new Error("UnknownError");
    }
    node.end = end;
    node.raw = this.source.slice(start, end);
    this._node = node.parent;
  }
  onAddModifiers(start, end, { ignoreCase, multiline, dotAll }) {
    const parent = this._node;
    if (parent.type !== "Modifiers") {
      throw new Error("UnknownError");
    }
    parent.add = {
      type: "ModifierFlags",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      ignoreCase,
      multiline,
      dotAll
    };
  }
  onRemoveModifiers(start, end, { ignoreCase, multiline, dotAll }) {
    const parent = this._node;
    if (parent.type !== "Modifiers") {
      throw new Error("UnknownError");
    }
    parent.remove = {
      type: "ModifierFlags",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      ignoreCase,
      multiline,
      dotAll
    };
  }
  onCapturingGroupEnter(start, name) {
    const parent = this._node;
    if (parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    this._node = {
      type: "CapturingGroup",
      parent,
      start,
      end: start,
      raw: "",
      name,
      alternatives: [],
      references: []
    };
    parent.elements.push(this._node);
    this._capturingGroups.push(this._node);
  }
  onCapturingGroupLeave(start, end) {
    const node = this._node;
    if (node.type !== "CapturingGroup" || node.parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    node.end = end;
    node.raw = this.source.slice(start, end);
    this._node = node.parent;
  }
  onQuantifier(start, end, min, max, greedy) {
    const parent = this._node;
    if (parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    const element = parent.elements.pop();
    if (element == null || element.type === "Quantifier" || element.type === "Assertion" && element.kind !== "lookahead") {
      throw new Error("UnknownError");
    }
    const node = {
      type: "Quantifier",
      parent,
      start: element.start,
      end,
      raw: this.source.slice(element.start, end),
      min,
      max,
      greedy,
      element
    };
    parent.elements.push(node);
    element.parent = node;
  }
  onLookaroundAssertionEnter(start, kind, negate2) {
    const parent = this._node;
    if (parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    const node = this._node = {
      type: "Assertion",
      parent,
      start,
      end: start,
      raw: "",
      kind,
      negate: negate2,
      alternatives: []
    };
    parent.elements.push(node);
  }
  onLookaroundAssertionLeave(start, end) {
    const node = this._node;
    if (node.type !== "Assertion" || node.parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    node.end = end;
    node.raw = this.source.slice(start, end);
    this._node = node.parent;
  }
  onEdgeAssertion(start, end, kind) {
    const parent = this._node;
    if (parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    parent.elements.push({
      type: "Assertion",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      kind
    });
  }
  onWordBoundaryAssertion(start, end, kind, negate2) {
    const parent = this._node;
    if (parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    parent.elements.push({
      type: "Assertion",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      kind,
      negate: negate2
    });
  }
  onAnyCharacterSet(start, end, kind) {
    const parent = this._node;
    if (parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    parent.elements.push({
      type: "CharacterSet",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      kind
    });
  }
  onEscapeCharacterSet(start, end, kind, negate2) {
    const parent = this._node;
    if (parent.type !== "Alternative" && parent.type !== "CharacterClass") {
      throw new Error("UnknownError");
    }
    parent.elements.push({
      type: "CharacterSet",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      kind,
      negate: negate2
    });
  }
  onUnicodePropertyCharacterSet(start, end, kind, key2, value, negate2, strings) {
    const parent = this._node;
    if (parent.type !== "Alternative" && parent.type !== "CharacterClass") {
      throw new Error("UnknownError");
    }
    const base = {
      type: "CharacterSet",
      parent: null,
      start,
      end,
      raw: this.source.slice(start, end),
      kind,
      strings: null,
      key: key2
    };
    if (strings) {
      if (parent.type === "CharacterClass" && !parent.unicodeSets || negate2 || value !== null) {
        throw new Error("UnknownError");
      }
      parent.elements.push(Object.assign(Object.assign({}, base), { parent, strings, value, negate: negate2 }));
    } else {
      parent.elements.push(Object.assign(Object.assign({}, base), { parent, strings, value, negate: negate2 }));
    }
  }
  onCharacter(start, end, value) {
    const parent = this._node;
    if (parent.type !== "Alternative" && parent.type !== "CharacterClass" && parent.type !== "StringAlternative") {
      throw new Error("UnknownError");
    }
    parent.elements.push({
      type: "Character",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      value
    });
  }
  onBackreference(start, end, ref2) {
    const parent = this._node;
    if (parent.type !== "Alternative") {
      throw new Error("UnknownError");
    }
    const node = {
      type: "Backreference",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      ref: ref2,
      ambiguous: false,
      resolved: DUMMY_CAPTURING_GROUP
    };
    parent.elements.push(node);
    this._backreferences.push(node);
  }
  onCharacterClassEnter(start, negate2, unicodeSets) {
    const parent = this._node;
    const base = {
      type: "CharacterClass",
      parent,
      start,
      end: start,
      raw: "",
      unicodeSets,
      negate: negate2,
      elements: []
    };
    if (parent.type === "Alternative") {
      const node = Object.assign(Object.assign({}, base), { parent });
      this._node = node;
      parent.elements.push(node);
    } else if (parent.type === "CharacterClass" && parent.unicodeSets && unicodeSets) {
      const node = Object.assign(Object.assign({}, base), {
        parent,
        unicodeSets
      });
      this._node = node;
      parent.elements.push(node);
    } else {
      throw new Error("UnknownError");
    }
  }
  onCharacterClassLeave(start, end) {
    const node = this._node;
    if (node.type !== "CharacterClass" || node.parent.type !== "Alternative" && node.parent.type !== "CharacterClass") {
      throw new Error("UnknownError");
    }
    const parent = node.parent;
    node.end = end;
    node.raw = this.source.slice(start, end);
    this._node = parent;
    const expression = this._expressionBufferMap.get(node);
    if (!expression) {
      return;
    }
    if (node.elements.length > 0) {
      throw new Error("UnknownError");
    }
    this._expressionBufferMap.delete(node);
    const newNode = {
      type: "ExpressionCharacterClass",
      parent,
      start: node.start,
      end: node.end,
      raw: node.raw,
      negate: node.negate,
      expression
    };
    expression.parent = newNode;
    if (node !== parent.elements.pop()) {
      throw new Error("UnknownError");
    }
    parent.elements.push(newNode);
  }
  onCharacterClassRange(start, end) {
    const parent = this._node;
    if (parent.type !== "CharacterClass") {
      throw new Error("UnknownError");
    }
    const elements3 = parent.elements;
    const max = elements3.pop();
    if (!max || max.type !== "Character") {
      throw new Error("UnknownError");
    }
    if (!parent.unicodeSets) {
      const hyphen = elements3.pop();
      if (!hyphen || hyphen.type !== "Character" || hyphen.value !== HYPHEN_MINUS) {
        throw new Error("UnknownError");
      }
    }
    const min = elements3.pop();
    if (!min || min.type !== "Character") {
      throw new Error("UnknownError");
    }
    const node = {
      type: "CharacterClassRange",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      min,
      max
    };
    min.parent = node;
    max.parent = node;
    elements3.push(node);
  }
  onClassIntersection(start, end) {
    var _a;
    const parent = this._node;
    if (parent.type !== "CharacterClass" || !parent.unicodeSets) {
      throw new Error("UnknownError");
    }
    const right = parent.elements.pop();
    const left = (_a = this._expressionBufferMap.get(parent)) !== null && _a !== void 0 ? _a : parent.elements.pop();
    if (!left || !right || left.type === "ClassSubtraction" || left.type !== "ClassIntersection" && !isClassSetOperand(left) || !isClassSetOperand(right)) {
      throw new Error("UnknownError");
    }
    const node = {
      type: "ClassIntersection",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      left,
      right
    };
    left.parent = node;
    right.parent = node;
    this._expressionBufferMap.set(parent, node);
  }
  onClassSubtraction(start, end) {
    var _a;
    const parent = this._node;
    if (parent.type !== "CharacterClass" || !parent.unicodeSets) {
      throw new Error("UnknownError");
    }
    const right = parent.elements.pop();
    const left = (_a = this._expressionBufferMap.get(parent)) !== null && _a !== void 0 ? _a : parent.elements.pop();
    if (!left || !right || left.type === "ClassIntersection" || left.type !== "ClassSubtraction" && !isClassSetOperand(left) || !isClassSetOperand(right)) {
      throw new Error("UnknownError");
    }
    const node = {
      type: "ClassSubtraction",
      parent,
      start,
      end,
      raw: this.source.slice(start, end),
      left,
      right
    };
    left.parent = node;
    right.parent = node;
    this._expressionBufferMap.set(parent, node);
  }
  onClassStringDisjunctionEnter(start) {
    const parent = this._node;
    if (parent.type !== "CharacterClass" || !parent.unicodeSets) {
      throw new Error("UnknownError");
    }
    this._node = {
      type: "ClassStringDisjunction",
      parent,
      start,
      end: start,
      raw: "",
      alternatives: []
    };
    parent.elements.push(this._node);
  }
  onClassStringDisjunctionLeave(start, end) {
    const node = this._node;
    if (node.type !== "ClassStringDisjunction" || node.parent.type !== "CharacterClass") {
      throw new Error("UnknownError");
    }
    node.end = end;
    node.raw = this.source.slice(start, end);
    this._node = node.parent;
  }
  onStringAlternativeEnter(start) {
    const parent = this._node;
    if (parent.type !== "ClassStringDisjunction") {
      throw new Error("UnknownError");
    }
    this._node = {
      type: "StringAlternative",
      parent,
      start,
      end: start,
      raw: "",
      elements: []
    };
    parent.alternatives.push(this._node);
  }
  onStringAlternativeLeave(start, end) {
    const node = this._node;
    if (node.type !== "StringAlternative") {
      throw new Error("UnknownError");
    }
    node.end = end;
    node.raw = this.source.slice(start, end);
    this._node = node.parent;
  }
};
var RegExpParser = class {
  constructor(options) {
    this._state = new RegExpParserState(options);
    this._validator = new RegExpValidator(this._state);
  }
  parseLiteral(source2, start = 0, end = source2.length) {
    this._state.source = source2;
    this._validator.validateLiteral(source2, start, end);
    const pattern2 = this._state.pattern;
    const flags = this._state.flags;
    const literal4 = {
      type: "RegExpLiteral",
      parent: null,
      start,
      end,
      raw: source2,
      pattern: pattern2,
      flags
    };
    pattern2.parent = literal4;
    flags.parent = literal4;
    return literal4;
  }
  parseFlags(source2, start = 0, end = source2.length) {
    this._state.source = source2;
    this._validator.validateFlags(source2, start, end);
    return this._state.flags;
  }
  parsePattern(source2, start = 0, end = source2.length, uFlagOrFlags = void 0) {
    this._state.source = source2;
    this._validator.validatePattern(source2, start, end, uFlagOrFlags);
    return this._state.pattern;
  }
};
var RegExpVisitor = class {
  constructor(handlers) {
    this._handlers = handlers;
  }
  visit(node) {
    switch (node.type) {
      case "Alternative":
        this.visitAlternative(node);
        break;
      case "Assertion":
        this.visitAssertion(node);
        break;
      case "Backreference":
        this.visitBackreference(node);
        break;
      case "CapturingGroup":
        this.visitCapturingGroup(node);
        break;
      case "Character":
        this.visitCharacter(node);
        break;
      case "CharacterClass":
        this.visitCharacterClass(node);
        break;
      case "CharacterClassRange":
        this.visitCharacterClassRange(node);
        break;
      case "CharacterSet":
        this.visitCharacterSet(node);
        break;
      case "ClassIntersection":
        this.visitClassIntersection(node);
        break;
      case "ClassStringDisjunction":
        this.visitClassStringDisjunction(node);
        break;
      case "ClassSubtraction":
        this.visitClassSubtraction(node);
        break;
      case "ExpressionCharacterClass":
        this.visitExpressionCharacterClass(node);
        break;
      case "Flags":
        this.visitFlags(node);
        break;
      case "Group":
        this.visitGroup(node);
        break;
      case "Modifiers":
        this.visitModifiers(node);
        break;
      case "ModifierFlags":
        this.visitModifierFlags(node);
        break;
      case "Pattern":
        this.visitPattern(node);
        break;
      case "Quantifier":
        this.visitQuantifier(node);
        break;
      case "RegExpLiteral":
        this.visitRegExpLiteral(node);
        break;
      case "StringAlternative":
        this.visitStringAlternative(node);
        break;
      default:
        throw new Error(`Unknown type: ${node.type}`);
    }
  }
  visitAlternative(node) {
    if (this._handlers.onAlternativeEnter) {
      this._handlers.onAlternativeEnter(node);
    }
    node.elements.forEach(this.visit, this);
    if (this._handlers.onAlternativeLeave) {
      this._handlers.onAlternativeLeave(node);
    }
  }
  visitAssertion(node) {
    if (this._handlers.onAssertionEnter) {
      this._handlers.onAssertionEnter(node);
    }
    if (node.kind === "lookahead" || node.kind === "lookbehind") {
      node.alternatives.forEach(this.visit, this);
    }
    if (this._handlers.onAssertionLeave) {
      this._handlers.onAssertionLeave(node);
    }
  }
  visitBackreference(node) {
    if (this._handlers.onBackreferenceEnter) {
      this._handlers.onBackreferenceEnter(node);
    }
    if (this._handlers.onBackreferenceLeave) {
      this._handlers.onBackreferenceLeave(node);
    }
  }
  visitCapturingGroup(node) {
    if (this._handlers.onCapturingGroupEnter) {
      this._handlers.onCapturingGroupEnter(node);
    }
    node.alternatives.forEach(this.visit, this);
    if (this._handlers.onCapturingGroupLeave) {
      this._handlers.onCapturingGroupLeave(node);
    }
  }
  visitCharacter(node) {
    if (this._handlers.onCharacterEnter) {
      this._handlers.onCharacterEnter(node);
    }
    if (this._handlers.onCharacterLeave) {
      this._handlers.onCharacterLeave(node);
    }
  }
  visitCharacterClass(node) {
    if (this._handlers.onCharacterClassEnter) {
      this._handlers.onCharacterClassEnter(node);
    }
    node.elements.forEach(this.visit, this);
    if (this._handlers.onCharacterClassLeave) {
      this._handlers.onCharacterClassLeave(node);
    }
  }
  visitCharacterClassRange(node) {
    if (this._handlers.onCharacterClassRangeEnter) {
      this._handlers.onCharacterClassRangeEnter(node);
    }
    this.visitCharacter(node.min);
    this.visitCharacter(node.max);
    if (this._handlers.onCharacterClassRangeLeave) {
      this._handlers.onCharacterClassRangeLeave(node);
    }
  }
  visitCharacterSet(node) {
    if (this._handlers.onCharacterSetEnter) {
      this._handlers.onCharacterSetEnter(node);
    }
    if (this._handlers.onCharacterSetLeave) {
      this._handlers.onCharacterSetLeave(node);
    }
  }
  visitClassIntersection(node) {
    if (this._handlers.onClassIntersectionEnter) {
      this._handlers.onClassIntersectionEnter(node);
    }
    this.visit(node.left);
    this.visit(node.right);
    if (this._handlers.onClassIntersectionLeave) {
      this._handlers.onClassIntersectionLeave(node);
    }
  }
  visitClassStringDisjunction(node) {
    if (this._handlers.onClassStringDisjunctionEnter) {
      this._handlers.onClassStringDisjunctionEnter(node);
    }
    node.alternatives.forEach(this.visit, this);
    if (this._handlers.onClassStringDisjunctionLeave) {
      this._handlers.onClassStringDisjunctionLeave(node);
    }
  }
  visitClassSubtraction(node) {
    if (this._handlers.onClassSubtractionEnter) {
      this._handlers.onClassSubtractionEnter(node);
    }
    this.visit(node.left);
    this.visit(node.right);
    if (this._handlers.onClassSubtractionLeave) {
      this._handlers.onClassSubtractionLeave(node);
    }
  }
  visitExpressionCharacterClass(node) {
    if (this._handlers.onExpressionCharacterClassEnter) {
      this._handlers.onExpressionCharacterClassEnter(node);
    }
    this.visit(node.expression);
    if (this._handlers.onExpressionCharacterClassLeave) {
      this._handlers.onExpressionCharacterClassLeave(node);
    }
  }
  visitFlags(node) {
    if (this._handlers.onFlagsEnter) {
      this._handlers.onFlagsEnter(node);
    }
    if (this._handlers.onFlagsLeave) {
      this._handlers.onFlagsLeave(node);
    }
  }
  visitGroup(node) {
    if (this._handlers.onGroupEnter) {
      this._handlers.onGroupEnter(node);
    }
    if (node.modifiers) {
      this.visit(node.modifiers);
    }
    node.alternatives.forEach(this.visit, this);
    if (this._handlers.onGroupLeave) {
      this._handlers.onGroupLeave(node);
    }
  }
  visitModifiers(node) {
    if (this._handlers.onModifiersEnter) {
      this._handlers.onModifiersEnter(node);
    }
    if (node.add) {
      this.visit(node.add);
    }
    if (node.remove) {
      this.visit(node.remove);
    }
    if (this._handlers.onModifiersLeave) {
      this._handlers.onModifiersLeave(node);
    }
  }
  visitModifierFlags(node) {
    if (this._handlers.onModifierFlagsEnter) {
      this._handlers.onModifierFlagsEnter(node);
    }
    if (this._handlers.onModifierFlagsLeave) {
      this._handlers.onModifierFlagsLeave(node);
    }
  }
  visitPattern(node) {
    if (this._handlers.onPatternEnter) {
      this._handlers.onPatternEnter(node);
    }
    node.alternatives.forEach(this.visit, this);
    if (this._handlers.onPatternLeave) {
      this._handlers.onPatternLeave(node);
    }
  }
  visitQuantifier(node) {
    if (this._handlers.onQuantifierEnter) {
      this._handlers.onQuantifierEnter(node);
    }
    this.visit(node.element);
    if (this._handlers.onQuantifierLeave) {
      this._handlers.onQuantifierLeave(node);
    }
  }
  visitRegExpLiteral(node) {
    if (this._handlers.onRegExpLiteralEnter) {
      this._handlers.onRegExpLiteralEnter(node);
    }
    this.visitPattern(node.pattern);
    this.visitFlags(node.flags);
    if (this._handlers.onRegExpLiteralLeave) {
      this._handlers.onRegExpLiteralLeave(node);
    }
  }
  visitStringAlternative(node) {
    if (this._handlers.onStringAlternativeEnter) {
      this._handlers.onStringAlternativeEnter(node);
    }
    node.elements.forEach(this.visit, this);
    if (this._handlers.onStringAlternativeLeave) {
      this._handlers.onStringAlternativeLeave(node);
    }
  }
};
function visitRegExpAST(node, handlers) {
  new RegExpVisitor(handlers).visit(node);
}

// core/schema/pattern.ts
var parser = new RegExpParser({ ecmaVersion: 2024 });
var ESCAPE = String.raw`\\(?:[pP]\{[\w=]+\}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]+>|\d+|[^])`;
var CLASS_TOKEN = new RegExp(`${ESCAPE}|[^]`, "gu");
var TOKEN = new RegExp(String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|\(\?<?[:=!]|[^]`, "gu");
function octal(digits) {
  const [code2 = ""] = /^(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/.exec(digits) ?? [];
  return code2 && `\\x${Number.parseInt(code2, 8).toString(16).padStart(2, "0")}${digits.slice(code2.length)}`;
}
function strictEscape(token, meaningful) {
  const body2 = token.slice(1);
  if (/^\d/.test(body2)) return octal(body2) || body2;
  if (body2 === "c") return String.raw`\\c`;
  return [...body2].length > 1 || `${meaningful}bdDsSwWfnrtv^$\\.*+?()[]{}|/`.includes(body2) ? token : body2;
}
function strictClass(token) {
  const parts = token.slice(1, -1).match(CLASS_TOKEN) ?? [];
  const isSet = (part) => /^\\([dDsSwW]|[pP]\{)/.test(part ?? "");
  const strict = parts.map((part, index) => {
    if (part === "-" && (isSet(parts[index - 1]) || isSet(parts[index + 1]))) return "\\-";
    return part.startsWith("\\") ? strictEscape(part, "-") : part;
  });
  return `[${strict.join("")}]`;
}
function toStrict(text2) {
  const tokens = text2.match(TOKEN) ?? [];
  const groups = tokens.filter((token) => token === "(").length;
  const strict = tokens.map((token) => {
    if (/^[{}\]]$/.test(token)) return `\\${token}`;
    if (token.length > 1 && token.startsWith("[")) return strictClass(token);
    const isBackreference = /^\\[1-9]/.test(token) && Number(token.slice(1)) <= groups;
    return token.length > 1 && token.startsWith("\\") && !isBackreference ? strictEscape(token, "B") : token;
  });
  return strict.join("");
}
function parsePattern(text2) {
  const attempt = (source2) => {
    try {
      return { text: text2, source: source2, tree: parser.parsePattern(source2, 0, source2.length, { unicode: true }) };
    } catch (error) {
      if (error instanceof RangeError) return "its groups are nested too deeply";
      if (!(error instanceof RegExpSyntaxError)) throw error;
      return error.message.slice(error.message.lastIndexOf(": ") + 2).toLowerCase();
    }
  };
  const strict = attempt(text2);
  return typeof strict === "string" ? attempt(toStrict(text2)) : strict;
}
function matchesEverything({ source: source2 }) {
  return /^(\^?(\.\*|\(\.\*\))?|(\.\*|\(\.\*\))?\$)$/.test(source2);
}
function literalOf({ tree }) {
  const [first, second] = tree.alternatives;
  const elements3 = second ? [] : [...first?.elements ?? []];
  const atStart = elements3[0]?.raw === "^" && elements3.shift() !== void 0;
  const atEnd = elements3.at(-1)?.raw === "$" && elements3.pop() !== void 0;
  if (!atEnd && elements3.at(-1)?.raw === ".*") elements3.pop();
  const points = elements3.map((element) => element.type === "Character" ? element.value : -1);
  const isPlain = points.length > 0 && points.length < 200 && points.every((point) => point >= 0 && (point < 55296 || point > 57343));
  return isPlain ? { text: String.fromCodePoint(...points), atStart, atEnd } : void 0;
}

// core/schema/keyword-values.ts
var KeywordValue = class _KeywordValue {
  value;
  node;
  path;
  problems;
  constructor(node, path2, value, problems) {
    this.node = node;
    this.path = path2;
    this.value = value;
    this.problems = problems;
  }
  get pointer() {
    return appendPointer(this.node.pointer, ...this.path);
  }
  report(category, message, hint) {
    this.problems.push({ category, message, hint, at: { document: this.node.document, pointer: this.pointer } });
  }
  expected(wanted, hint) {
    const subject = `${this.path.length > 1 ? "An entry of " : ""}"${this.path[0]}"`;
    return this.report("malformed", `${subject} must be ${wanted}, not ${preview(this.value)}.`, hint);
  }
  text() {
    const hint = this.value === null ? "In YAML, a value that starts with # needs quotes." : void 0;
    return typeof this.value === "string" ? this.value : this.expected("a string", hint);
  }
  flag() {
    return typeof this.value === "boolean" ? this.value : this.expected("true or false");
  }
  number(wanted = "a number", fits2 = (_) => true) {
    const { value } = this;
    if (isNumber(value) && fits2(value)) return value;
    return this.expected(
      wanted,
      typeof value === "string" && /^-?[\d.]+$/.test(value) ? "Remove the quotes." : void 0
    );
  }
  count() {
    const count2 = this.number("a whole number of 0 or more", (value) => isInteger(value) && value >= 0);
    return count2 === void 0 ? count2 : Math.min(Number(count2), Number.MAX_SAFE_INTEGER);
  }
  list() {
    return isList(this.value) ? this.value : this.expected("a list");
  }
  names() {
    const isName = (name) => typeof name === "string" || typeof name === "number";
    if (isList(this.value) && this.value.every(isName)) return unique(this.value.map(String));
    const hint = typeof this.value === "boolean" ? 'List the property under "required" in the object that has it.' : void 0;
    return this.expected("a list of property names", hint);
  }
  types() {
    const names = isList(this.value) ? this.value : [this.value];
    const unknown = names.find((name) => !KINDS_BY_NAME.has(name));
    if (unknown === void 0 && names.length > 0) {
      return unionOf(names.map((name) => KINDS_BY_NAME.get(name) ?? 0));
    }
    const hint = unknown === null ? 'Put "null" in quotes.' : didYouMean(String(unknown), KINDS_BY_NAME.keys(), 4);
    return this.expected(`one or more of ${[...KINDS_BY_NAME.keys()].join(", ")}`, hint);
  }
  pattern(text2 = this.text()) {
    const pattern2 = text2 === void 0 ? void 0 : parsePattern(text2);
    if (typeof pattern2 !== "string") return pattern2;
    return this.report("malformed", `${preview(text2 ?? "")} is not an ECMA-262 pattern: ${pattern2}.`);
  }
  /** What is no schema is reported when its node is read, and accepts everything. */
  schema() {
    return isList(this.value) && this.path.length === 1 ? this.expected("a schema") : this.node.child(this.pointer);
  }
  schemas() {
    if (!isList(this.value)) return this.expected("a list of schemas");
    return this.value.map((item, index) => this.part(String(index), item).schema()).filter(isDefined);
  }
  /** The entries of an object, less those that `read` turns down. */
  map(read3) {
    if (!isObject(this.value)) return this.expected("an object");
    const result = /* @__PURE__ */ new Map();
    for (const [key2, value] of entriesOf(this.value)) {
      const entry = read3(this.part(key2, value), key2);
      if (entry !== void 0) result.set(key2, entry);
    }
    return result;
  }
  part(key2, value) {
    return new _KeywordValue(this.node, [...this.path, key2], value, this.problems);
  }
};

// core/schema/positions.ts
var CONDITIONAL = /* @__PURE__ */ new Set(["if", "then", "else", "not", "dependencies", "dependentSchemas"]);
var BRANCHES = /* @__PURE__ */ new Set(["allOf", "anyOf", "oneOf"]);
function isUnder(site, keywords) {
  return site.keyword !== "$defs" && (keywords(site.keyword) || site.parent !== void 0 && isUnder(site.parent, keywords));
}
function describesValue({ keyword, parent }) {
  if (CONDITIONAL.has(keyword)) return false;
  return keyword !== "allOf" || parent !== void 0 && member(parent.value, "type") === void 0 && describesValue(parent);
}
function isOptionalProperty(site) {
  const required2 = member(site.parent?.value, "required");
  const isRequired = isList(required2) && required2.includes(site.key ?? "");
  return site.keyword === "properties" && !isRequired && !isUnder(site, (keyword) => keyword === "if" || keyword === "not");
}
function handsOn({ value }) {
  const [allOf2, has2] = [member(value, "allOf"), (name) => member(value, name) !== void 0];
  const ways = ["$ref", "anyOf", "oneOf"].filter(has2).length + (isList(allOf2) ? allOf2.length : 0);
  return ways === 1 && !["properties", "patternProperties", "if"].some(has2);
}
function isWhole(site) {
  if (isUnder(site, (keyword) => CONDITIONAL.has(keyword) || keyword === "contains")) return false;
  return !BRANCHES.has(site.keyword) || site.parent !== void 0 && handsOn(site.parent) && isWhole(site.parent);
}

// core/schema/uri.ts
function decodePercents(text2) {
  return text2.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}
function resolveUri(reference2, base) {
  const cut = reference2.indexOf("#");
  const path2 = cut < 0 ? reference2 : reference2.slice(0, cut);
  const fragment = cut < 0 ? "" : decodePercents(reference2.slice(cut + 1));
  if (path2 === "") return { uri: base, fragment };
  if (URL.canParse(path2, base)) return { uri: new URL(path2, base).href, fragment };
  const stem = /^[^:]+:(.*\/)?/.exec(base)?.[0];
  return stem && !/^[a-z][\w+.-]*:/i.test(path2) ? { uri: stem + path2, fragment } : void 0;
}
function stemOf(uri) {
  const segment = decodePercents(
    uri.replace(/[?#].*/s, "").replace(/\/+$/, "").split(/[/:]/).at(-1) ?? ""
  );
  return segment.replace(/(?<=.)(\.schema)?\.(json[c5]?|ya?ml|schema)$/i, "");
}

// core/schema/sites.ts
var NAMED = /* @__PURE__ */ new Set(["properties", "patternProperties", "dependencies", "dependentSchemas", "$defs", "definitions"]);
var DIRECT = /* @__PURE__ */ new Set([
  ...["items", "prefixItems", "additionalItems", "unevaluatedItems", "contains"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
  ...["allOf", "anyOf", "oneOf", "not", "if", "then", "else"]
]);
function ignoresRefSiblings(value, dialect) {
  return typeof value.$ref === "string" && !isAtLeast(dialect, "2019-09");
}
function idOf(value, dialect) {
  const id = dialect.draft === "4" ? member(value, "id") ?? member(value, "$id") : member(value, "$id");
  return typeof id === "string" && !isEarlyApi(dialect) ? id : void 0;
}
var SiteIndex = class {
  sites = /* @__PURE__ */ new Map();
  resources = /* @__PURE__ */ new Map();
  /** The anchor names that dynamic references in the document ask for. */
  dynamicNames = /* @__PURE__ */ new Set();
  outermost;
  context;
  constructor(url, dialect, context) {
    this.context = context;
    this.outermost = this.addResource(url, "", dialect);
  }
  /** Adds a schema and all schemas inside it. */
  add(value, slot) {
    const { pointer, parent } = slot;
    const known2 = this.sites.get(pointer);
    if (known2) return known2;
    const outer = parent?.resource ?? this.outermost;
    const depth2 = (parent?.depth ?? 0) + 1;
    const isTooDeep = depth2 > MAX_SCHEMA_NESTING;
    if (isTooDeep) this.context.complain(pointer, TOO_DEEP);
    const resource = isObject(value) ? this.identify(value, pointer, outer) : outer;
    const { keyword, key: key2 } = slot;
    const site = { value: isTooDeep ? true : value, pointer, resource, parent, keyword, key: key2, depth: depth2 };
    this.sites.set(pointer, site);
    if (isObject(site.value)) this.addChildren(site.value, site);
    return site;
  }
  addChildren(schema, parent) {
    for (const keyword of Object.keys(schema)) {
      const isNamed2 = NAMED.has(keyword);
      if (!isNamed2 && !DIRECT.has(keyword)) continue;
      const value = schema[keyword] ?? null;
      const pointer = `${parent.pointer}/${keyword}`;
      if (isNamed2 ? isObject(value) : isList(value)) {
        const role = keyword === "definitions" ? "$defs" : keyword;
        for (const [key2, child2] of Object.entries(value)) {
          this.add(child2, { pointer: appendPointer(pointer, key2), parent, keyword: role, key: key2 });
        }
      } else if (!isNamed2) {
        this.add(value, { pointer, parent, keyword, key: void 0 });
      }
    }
  }
  identify(schema, pointer, outer) {
    const mayStateDialect = pointer !== "" && schema.$schema !== void 0 && (schema.$id ?? outer.dialect.api);
    const dialect = mayStateDialect ? this.context.dialectFor(schema.$schema, outer.dialect, pointer) : outer.dialect;
    const id = pointer !== "" && ignoresRefSiblings(schema, dialect) ? void 0 : idOf(schema, dialect);
    const address = id === void 0 ? void 0 : resolveUri(id, outer.uri);
    const uri = address?.uri ?? outer.uri;
    const resource = uri === outer.uri && dialect === outer.dialect ? outer : this.addResource(uri, pointer, dialect);
    if (pointer === "") this.resources.set(outer.uri, resource);
    const anchor = (name) => {
      if (typeof name === "string" && !resource.anchors.has(name)) resource.anchors.set(name, pointer);
    };
    if (address?.fragment) anchor(address.fragment);
    anchor(schema.$anchor);
    if (dialect.draft === "2020-12") {
      anchor(schema.$dynamicAnchor);
      if (typeof schema.$dynamicAnchor === "string") resource.dynamicAnchors.set(schema.$dynamicAnchor, pointer);
      if (typeof schema.$dynamicRef === "string") this.dynamicNames.add(schema.$dynamicRef.replace(/^[^#]*#?/, ""));
    } else if (dialect.draft === "2019-09") {
      if (schema.$recursiveAnchor === true && resource.pointer === pointer) resource.dynamicAnchors.set("", pointer);
      if (schema.$recursiveRef !== void 0) this.dynamicNames.add("");
    }
    return resource;
  }
  addResource(uri, pointer, dialect) {
    const resource = { uri, pointer, dialect, anchors: /* @__PURE__ */ new Map(), dynamicAnchors: /* @__PURE__ */ new Map() };
    if (!this.resources.has(uri)) this.resources.set(uri, resource);
    return resource;
  }
};

// core/schema/read-keywords.ts
var NOT_MISSPELT = /* @__PURE__ */ new Set([
  "id",
  "$id",
  "defaults",
  "enums",
  "formats",
  "types",
  "titles",
  "descriptions",
  "requires"
]);
function suspectMisspelling(name, value) {
  if (name.startsWith("x-") || NOT_MISSPELT.has(name)) return;
  const meant = nearest(name, READERS.keys(), name.length > 10 ? 2 : name.length > 3 || name === "ref" ? 1 : 0);
  if (meant === void 0) return;
  value.report("suspicious", `${preview(name)} is not a keyword, so it has no effect.`, `Did you mean "${meant}"?`);
}
function isNullableMarker(branch) {
  const isNullable = member(branch, "nullable") === true || member(branch, "x-nullable") === true;
  return isNullable && ["type", "$ref", "properties", "allOf"].every((name) => member(branch, name) === void 0);
}
function applyOptions(keywords, schema, { site, options }) {
  const { dialect } = site.resource;
  if (isEarlyApi(dialect) && keywords.allOf && isList(schema.allOf) && schema.allOf.some(isNullableMarker)) {
    keywords.nullable = true;
  }
  if (keywords.type === void 0 && (options.inferTypes ?? dialect.api !== void 0) && describesValue(site)) {
    const implied = (keywords.properties ? OBJECT : 0) | (keywords.items || keywords.prefixItems ? ARRAY : 0);
    if (implied) keywords.type = implied;
  }
  const { format: format4 = "" } = keywords;
  const isRead = options.dateTimes && (format4 === "date" || format4 === "date-time");
  const isKnown = dialect.api !== void 0 || format4 !== "int32" && format4 !== "int64";
  if ("format" in keywords && !((options.assertFormats || dialect.assertsFormats || isRead) && isKnown))
    delete keywords.format;
  if (options.implicitNull && !keywords.nullable && isOptionalProperty(site)) {
    keywords.nullable = true;
    keywords.isImplicitlyNullable = true;
  }
  if (options.denyAdditionalProperties && !keywords.additionalProperties && !keywords.unevaluatedProperties) {
    const speaksOfObjects = keywords.properties ?? keywords.patternProperties ?? keywords.allOf ?? (keywords.type ?? 0) & OBJECT;
    if (speaksOfObjects && isWhole(site) && !handsOn(site)) keywords.closed = true;
  }
}
function readKeywords(node) {
  const { value: schema, resource } = node.site;
  if (typeof schema === "boolean") return schema ? {} : { never: true };
  if (!isObject(schema)) {
    const message = `A schema must be an object, true or false, not ${preview(schema)}.`;
    return { problems: [{ category: "malformed", message, at: node }] };
  }
  const { dialect } = resource;
  const keywords = {};
  const problems = [];
  const reading = { schema, dialect, keywords };
  const onlyRef = ignoresRefSiblings(schema, dialect);
  for (const name of Object.keys(schema)) {
    const reader = READERS.get(name);
    const value = new KeywordValue(node, [name], schema[name] ?? null, problems);
    const custom2 = dialect.keywords?.get(name) ?? node.document.graph.plugins.keywords.get(name);
    if (custom2 || name === "filter") {
      const rule = custom2?.compile(value.value, schema);
      const filters = custom2 ? void 0 : readFilters(value, node.options.filters);
      if (rule)
        keywords.custom = [...keywords.custom ?? [], { ...rule, keyword: name, on: kindsNamed(custom2?.types) }];
      if (filters) keywords.filters = filters;
      continue;
    }
    if (!reader) suspectMisspelling(name, value);
    if (!reader || dialect.without?.has(name) || onlyRef && !reader.survivesRef) continue;
    if (reader.since && !isAtLeast(dialect, reader.since)) continue;
    for (const [key2, read3] of Object.entries(reader.read(value, reading) ?? {})) {
      if (read3 !== void 0) keywords[key2] = read3;
    }
  }
  applyOptions(keywords, schema, node);
  if (problems.length > 0) keywords.problems = problems;
  return keywords;
}

// core/schema/node.ts
var SchemaNode = class _SchemaNode {
  memos = [];
  document;
  site;
  scope;
  lifetime;
  derivation;
  birth;
  read;
  constructor(document, site, scope, derivation) {
    this.document = document;
    this.site = site;
    this.scope = scope;
    this.lifetime = derivation?.lifetime ?? document.lifetimeOf(site.pointer);
    this.birth = this.lifetime.timesFired;
    this.derivation = derivation?.name;
    this.read = derivation?.keywords;
  }
  get pointer() {
    return this.site.pointer;
  }
  /** False once an edit has replaced the schema. */
  get isCurrent() {
    return this.birth === this.lifetime.timesFired;
  }
  get options() {
    return this.document.graph.options;
  }
  get keywords() {
    this.read ??= readKeywords(this);
    return this.read;
  }
  /** The same on every run, and different for every node of a target. */
  get id() {
    return `${this.document.label}#${this.pointer}${this.scope.key}${this.derivation ?? ""}`;
  }
  /** A schema that an option implies at this place. */
  implied(name, keywords) {
    return new _SchemaNode(this.document, this.site, this.scope, {
      name: ` ${name}`,
      keywords,
      lifetime: this.lifetime
    });
  }
  child(pointer) {
    return this.document.nodeAt(pointer, this.scope);
  }
};

// core/source/network.ts
var MAX_REDIRECTS = 10;
var DEFAULT_TIMEOUT_SECONDS = 20;
function publicUrl(url) {
  return url.replace(/^([a-z][a-z\d+.-]*:\/\/)[^/?#]*@/i, "$1").replace(/[?#].*/s, "");
}
function covers2(prefix, url) {
  const { origin, pathname } = new URL(prefix);
  if (origin !== url.origin) return false;
  const folder = pathname.endsWith("/") ? pathname : `${pathname}/`;
  return folder === "/" || `${url.pathname}/`.startsWith(folder) && !/(^|\/|%2f|%5c)(\.|%2e){2}(%2f|%5c|;)/i.test(url.pathname);
}
var Refusal = class extends Error {
};
var Network = class {
  config;
  environment;
  sourceOrigins;
  constructor(config, environment) {
    this.config = config;
    this.environment = environment;
    const urls = config.targets.flatMap(({ sources: sources3 }) => sources3.map(({ text: text2 }) => text2));
    this.sourceOrigins = urls.filter((url) => isWebUrl(url) && URL.canParse(url)).map((url) => new URL(url).origin);
  }
  permits(address) {
    if (!isWebUrl(address) || !URL.canParse(address)) return false;
    const url = new URL(address);
    return this.sourceOrigins.includes(url.origin) || this.prefixFor(url) !== void 0;
  }
  /** The content, and the URL that it came from after redirects. */
  async fetch(address) {
    const seconds = Number(this.environment.MODELWRIGHT_TIMEOUT) || DEFAULT_TIMEOUT_SECONDS;
    const signal = AbortSignal.timeout(Math.ceil(seconds * 1e3));
    try {
      return await this.follow(new URL(address), signal);
    } catch (error) {
      if (error instanceof Refusal) return { status: "refused", reason: error.message };
      if (signal.aborted) return { status: "refused", reason: `The request timed out after ${seconds} seconds.` };
      const code2 = errorCode(error instanceof Error ? error.cause : void 0);
      return { status: "refused", reason: `The request failed${code2 ? ` (${code2})` : ""}.` };
    }
  }
  async follow(start, signal) {
    let url = start;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      if (url.username || url.password)
        throw new Refusal("The URL holds credentials: send them as a header, under refs.allow.");
      const response = await fetch(url, { headers: this.headersFor(url), redirect: "manual", signal });
      if (response.ok) return { bytes: await readBody(response), url: url.href };
      await response.body?.cancel();
      const location = response.status < 400 ? response.headers.get("location") : null;
      if (location === null) {
        return {
          status: response.status === 404 ? "missing" : "refused",
          reason: `The server answered ${response.status}.`
        };
      }
      url = new URL(location, url);
      if (!this.permits(url.href))
        throw new Refusal(`It redirects to ${publicUrl(url.href)}, which refs.allow does not list.`);
    }
    throw new Refusal(`It redirects more than ${MAX_REDIRECTS} times.`);
  }
  prefixFor(url) {
    const prefixes = [...this.config.refs.allow.keys()].filter((prefix) => covers2(prefix, url));
    return prefixes.sort((left, right) => right.length - left.length)[0];
  }
  /** Each request gets the headers of its own prefix, so none follows a redirect elsewhere. */
  headersFor(url) {
    const headers2 = this.config.refs.allow.get(this.prefixFor(url) ?? "") ?? [];
    return [...headers2].map(([name, template]) => [
      name,
      template.replace(/\$\{(\w+)\}/g, (_, variable2) => {
        const value = this.environment[variable2]?.trim();
        if (!value)
          throw new Refusal(`The header ${name} needs the environment variable ${variable2}, which is not set.`);
        return value;
      })
    ]);
  }
};
async function readBody(response) {
  if (Number(response.headers.get("content-length")) > MAX_DOCUMENT_BYTES) {
    await response.body?.cancel();
    throw new Refusal(TOO_LARGE);
  }
  const chunks = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_DOCUMENT_BYTES) throw new Refusal(TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

// core/schema/locations.ts
import { join as join6, posix } from "node:path";
import { pathToFileURL as pathToFileURL2 } from "node:url";
function normalUrl(url) {
  if (!url.startsWith("file:///")) return url;
  const path2 = decodePercents(new URL(url).pathname);
  return pathToFileURL2(process.platform === "win32" ? path2.slice(1) : path2).href;
}
var Locations = class {
  prefixes;
  constructor(map) {
    this.prefixes = [...map].sort(([left], [right]) => right.length - left.length);
  }
  /** The file that `refs.map` gives for the URI. */
  of(uri) {
    const [prefix, folder] = this.prefixes.find(([start]) => uri.startsWith(start)) ?? [];
    if (prefix === void 0 || folder === void 0) return void 0;
    const path2 = join6(folder, decodePercents(uri.slice(prefix.length).replace(/\?.*/s, "")));
    return isInside(path2, folder) ? pathToFileURL2(path2).href : void 0;
  }
  isMapped(url) {
    return this.prefixes.some(([, folder]) => `${url}/`.startsWith(`${pathToFileURL2(folder).href}/`));
  }
  /** The URLs to try, in order, for a reference from the file `referrer` whose base URI is `base`. */
  candidates(uri, base, referrer) {
    const files = [this.of(uri), beside(uri, base, referrer)].filter((url) => url !== void 0);
    const withExtensions = files.flatMap((url) => /\.(json|ya?ml)$/i.test(url) ? [url] : [url, `${url}.json`]);
    return [...withExtensions, metaSchemaAt(uri)?.url ?? normalUrl(uri)];
  }
};
function beside(uri, base, referrer) {
  if (base === referrer || !URL.canParse(uri) || !URL.canParse(base)) return void 0;
  const [target2, from] = [new URL(uri), new URL(base)];
  if (target2.protocol !== from.protocol || target2.host !== from.host) return void 0;
  const folder = from.pathname.replace(/[^/]*$/, "");
  return normalUrl(new URL(`./${posix.relative(`/${folder}`, `/${target2.pathname}`)}`, referrer).href);
}

// core/schema/resolve.ts
var neighbours = memoized(
  ({ graph, url }) => graph.urlsAround(url).flatMap((around2) => graph.documentAt(around2) ?? [])
);
var dynamicNamesAround = memoized(
  (document) => new Set(neighbours(document).flatMap(({ index }) => [...index.dynamicNames]))
);
function holderIn(document, uri) {
  const resource = document?.index.resources.get(uri);
  return document && resource && { document, resource };
}
function findResource(uri, base, from, fail) {
  const { graph } = from;
  const declarer = from.index.resources.has(uri) ? void 0 : graph.declarerOf(uri);
  const mayUseDeclarer = declarer !== void 0 && graph.load(declarer, from.url).status === "loaded";
  const known2 = holderIn(mayUseDeclarer ? graph.documentAt(declarer) : from, uri);
  if (known2) return known2;
  let failure;
  for (const url of graph.locations.candidates(uri, base, from.source.url)) {
    const loaded = graph.load(url, from.url);
    if (loaded.status === "invalid") return loaded.problem;
    if (loaded.status === "loaded") {
      const document = graph.documentAt(url);
      const holder = holderIn(document, uri) ?? holderIn(document, loaded.document.url);
      if (holder) return holder;
    } else if (!failure || url === normalUrl(uri)) {
      failure = fail(loaded.reason, loaded.hint);
      if (loaded.status === "refused") return failure;
    }
  }
  for (const document of neighbours(from)) {
    const holder = holderIn(document, uri);
    if (holder) return holder;
  }
  return failure ?? fail("No schema has this id.");
}
function quote(text2) {
  return JSON.stringify(/^[a-z]+:\/\//i.test(text2) ? publicUrl(text2) + (/#.*/s.exec(text2)?.[0] ?? "") : text2);
}
function findTarget(text2, base, from, at) {
  const fail = (reason, hint) => fatal(`Cannot resolve the reference ${quote(text2)}. ${reason}`, at, hint);
  const address = resolveUri(text2, base);
  if (!address) return fail("It is not a valid URI.");
  const holder = findResource(address.uri, base, from, fail);
  if ("message" in holder) return holder;
  const { document, resource } = holder;
  const { fragment } = address;
  const isPointer = fragment === "" || fragment.startsWith("/");
  const direct = isPointer ? resource.pointer + fragment : void 0;
  if (direct !== void 0) document.lifetimeOf(direct).track();
  const exists = (pointer2) => document.index.sites.has(pointer2) || valueAt(document.source.value, pointer2) !== void 0;
  const pointer = [direct, resource.anchors.get(fragment), fragment === "/" ? resource.pointer : void 0].concat(isPointer && text2.startsWith("#") ? fragment : void 0).find((candidate) => candidate !== void 0 && exists(candidate));
  if (pointer !== void 0) {
    document.lifetimeOf(pointer).track();
    return { document, resource, pointer, fragment };
  }
  if (direct === void 0) {
    return fail(`${document.label} has no such anchor.`, didYouMean(fragment, resource.anchors.keys(), 3));
  }
  const siblings = entriesOf(valueAt(document.source.value, parentPointer(direct))).map(([key2]) => key2);
  return fail(
    `${document.label} has nothing at this pointer.`,
    didYouMean(splitPointer(direct).at(-1) ?? "", siblings, 3)
  );
}
function resolveReference(node, { keyword, text: text2 }, at) {
  const found = findTarget(text2, node.site.resource.uri, node.document, at);
  if ("message" in found) return found;
  const isDynamic = keyword !== "$ref" && found.resource.dynamicAnchors.has(found.fragment);
  const binding = isDynamic ? node.scope.bindings.get(found.fragment) : void 0;
  const document = (binding && node.document.graph.documentAt(binding.url)) ?? found.document;
  const scope = node.scope.keeping((name) => dynamicNamesAround(document).has(name));
  return document.nodeAt(binding?.pointer ?? found.pointer, scope) ?? fatal("The reference leads nowhere.", at);
}

// core/schema/links.ts
var NO_LINKS = { targets: [], problems: [] };
var resolveAll = memoized((node) => {
  const results = (node.keywords.references ?? []).map(
    (reference2) => resolveReference(node, reference2, { document: node.document, pointer: `${node.pointer}/${reference2.keyword}` })
  );
  return {
    targets: results.filter((result) => result instanceof SchemaNode),
    problems: results.filter((result) => !(result instanceof SchemaNode))
  };
});
function linksOf(node) {
  return node.keywords.references ? resolveAll(node) : NO_LINKS;
}

// core/schema/discriminator.ts
function pureTarget(node) {
  return sole(constraintNames(node.keywords)) === "references" ? sole(linksOf(node).targets) : void 0;
}
function aliasChain(node) {
  return reachable([node], (link) => [pureTarget(link) ?? link]);
}
var componentsOf = memoized(
  (graph) => graph.descriptions.flatMap(
    (document) => [...document.components].flatMap(([name, pointer]) => {
      const node = document.enter(pointer);
      return node ? [{ name, node }] : [];
    })
  )
);
var heirsOf = memoized((graph) => {
  const heirs = /* @__PURE__ */ new Map();
  for (const { name, node } of componentsOf(graph)) {
    const own = aliasChain(node).at(-1) ?? node;
    const stated = member(own.site.value, "x-discriminator-value") ?? member(own.site.value, "x-ms-discriminator-value");
    for (const ancestor of reachable([own], (part) => [...linksOf(part).targets, ...part.keywords.allOf ?? []])) {
      if (!ancestor.keywords.discriminator) continue;
      getOrCreate(heirs, ancestor, () => []).push([typeof stated === "string" ? stated : name, own]);
    }
  }
  return heirs;
});
var BASE = " base";
function isBase(node) {
  return node.derivation === BASE;
}
var baseOf = memoized((node) => {
  const { discriminator: discriminator2, closed: _, ...keywords } = node.keywords;
  if (discriminator2) delete keywords[keywords.oneOf ? "oneOf" : "anyOf"];
  return node.implied("base", keywords);
});
function resolveMapping(node, text2, ...path2) {
  const { document } = node;
  const isName = /^[\w.-]+$/.test(text2);
  const owner = (isName ? [document, ...document.graph.descriptions] : []).find(
    ({ components }) => components.has(text2)
  );
  const named = owner?.enter(owner.components.get(text2) ?? "");
  const at = { document, pointer: appendPointer(node.pointer, "discriminator", ...path2) };
  return named || resolveReference(node, { keyword: "$ref", text: text2 }, at);
}
var buildDispatch = memoized((node) => {
  const { discriminator: discriminator2, oneOf: oneOf2, anyOf: anyOf2 } = node.keywords;
  if (!discriminator2) return void 0;
  const problems = [];
  const mapped = (text2, ...path2) => {
    const result = resolveMapping(node, text2, ...path2);
    if (result instanceof SchemaNode) return aliasChain(result).slice(-1);
    problems.push({ ...result, category: "malformed" });
    return [];
  };
  const keyword = oneOf2 ? "oneOf" : anyOf2 && "anyOf";
  const implicit = keyword ? (oneOf2 ?? anyOf2 ?? []).flatMap((branch) => {
    const chain = aliasChain(branch).slice(1);
    const [named, target2] = [chain[0], chain.at(-1)];
    return named && target2 ? [[named.site.key ?? stemOf(named.document.url), target2]] : [];
  }) : heirsOf(node.document.graph).get(node) ?? [];
  const explicit = [...discriminator2.mapping].flatMap(
    ([tag, text2]) => mapped(text2, "mapping", tag).map((target2) => [tag, target2])
  );
  const orBase = (target2) => target2 === node ? baseOf(node) : target2;
  const cases = new Map([...implicit, ...explicit].map(([tag, target2]) => [tag, orBase(target2)]));
  const { property, defaultMapping } = discriminator2;
  const [fallback] = defaultMapping === void 0 ? [] : mapped(defaultMapping, "defaultMapping").map(orBase);
  const hasChoice = fallback !== void 0 || [...cases.values()].some((target2) => target2 !== baseOf(node));
  return hasChoice || problems.length > 0 ? { property, cases, fallback, keyword, problems } : void 0;
});
function dispatchOf(node) {
  return node.keywords.discriminator && buildDispatch(node);
}
function dispatchTargets(node) {
  const dispatch = dispatchOf(node);
  return dispatch ? [.../* @__PURE__ */ new Set([...dispatch.cases.values(), ...dispatch.fallback ? [dispatch.fallback] : []])] : [];
}
var familyOf = memoized((parent) => {
  const inPlace = (node) => {
    const { allOf: allOf2 = [], anyOf: anyOf3 = [], oneOf: oneOf3 = [] } = node.keywords;
    return [...linksOf(node).targets, ...allOf2, ...anyOf3, ...oneOf3];
  };
  const { anyOf: anyOf2 = [], oneOf: oneOf2 = [] } = parent.keywords;
  return new Set(
    reachable([...dispatchTargets(parent), ...oneOf2, ...anyOf2], (node) => node === parent ? [] : inPlace(node))
  );
});
function targetsOf(node) {
  const { targets } = linksOf(node);
  if (!node.site.resource.dialect.api && !node.options.denyAdditionalProperties) return targets;
  return targets.map((target2) => {
    const parent = target2.keywords.references ? aliasChain(target2).at(-1) ?? target2 : target2;
    const isExtended = parent.keywords.closed && !(isWhole(node.site) && handsOn(node.site));
    return isExtended || parent.keywords.discriminator && isInherited(node, parent) ? baseOf(parent) : target2;
  });
}
function isInherited(referrer, parent) {
  const isAlias2 = referrer.site.keyword === "$defs" && pureTarget(referrer) !== void 0;
  return !isAlias2 && familyOf(parent).has(referrer);
}

// core/schema/edges.ts
function partsOf(node) {
  const { allOf: allOf2, references } = node.keywords;
  return references ? [...targetsOf(node), ...allOf2 ?? []] : allOf2 ?? [];
}
function conjunctsOf(node) {
  return node.keywords.allOf || node.keywords.references ? allConjuncts(node) : [node];
}
var allConjuncts = memoized(
  (node) => reachable([node], (part) => partsOf(part).toReversed()).reverse()
);
function alternativesOf(node) {
  const { keywords } = node;
  const dispatch = dispatchOf(node);
  const lists = ["oneOf", "anyOf"].map(
    (keyword) => keywords[keyword] && dispatch?.keyword === keyword ? [...keywords[keyword], ...dispatchTargets(node)] : keywords[keyword]
  );
  return [...lists, keywords.if && [keywords.then, keywords.else]].filter(isDefined);
}
function inPlaceChildren({ keywords }) {
  const { allOf: allOf2 = [], anyOf: anyOf2 = [], oneOf: oneOf2 = [], dependentSchemas: dependentSchemas2 } = keywords;
  const conditional2 = keywords.if ? [keywords.if, keywords.then, keywords.else] : [];
  return [...allOf2, ...anyOf2, ...oneOf2, keywords.not, ...conditional2, ...dependentSchemas2?.values() ?? []].filter(
    isDefined
  );
}
function innerChildren({ keywords }) {
  return [
    ...keywords.properties?.values() ?? [],
    ...(keywords.patternProperties ?? []).map(({ schema }) => schema),
    ...[keywords.additionalProperties, keywords.unevaluatedProperties, keywords.propertyNames],
    ...keywords.prefixItems ?? [],
    ...[keywords.items, keywords.unevaluatedItems, keywords.contains]
  ].filter(isDefined);
}
function referredBy(node) {
  return node.keywords.discriminator ? [...targetsOf(node), ...dispatchTargets(node)] : targetsOf(node);
}
function isNamed({ site, derivation }) {
  return derivation === void 0 && (site.keyword === "$defs" || site.pointer === "");
}
function aliasedBy(node) {
  const { keywords } = node;
  if (!keywords.references && !keywords.allOf) return void 0;
  const only2 = sole(constraintNames(keywords));
  if (only2 === "references") return sole(targetsOf(node));
  const branch = only2 === "allOf" && !isNamed(node) ? sole(keywords.allOf ?? []) : void 0;
  return branch?.keywords.references && aliasedBy(branch);
}
var followAliases = memoized((node) => {
  const target2 = aliasedBy(node);
  return target2 ? unwrap(target2) : node;
});
function unwrap(node) {
  return node.keywords.references || node.keywords.allOf ? followAliases(node) : node;
}

// core/checks/facts.ts
var OPEN = { kinds: ANY, values: void 0 };
function common(left, right) {
  if (!left || !right) return left ?? right;
  const texts = new Set(right.map(canonical));
  return left.filter((value) => texts.has(canonical(value)));
}
function both(left, right) {
  const kinds = left.kinds & right.kinds;
  const values = common(left.values, right.values)?.filter((value) => kindOf(value) & kinds);
  return { kinds: values ? unionOf(values.map(kindOf)) : kinds, values };
}
function either(options) {
  const lists = options.map(({ kinds, values }) => kinds === NULL ? [null] : kinds === NONE ? [] : values);
  return {
    kinds: unionOf(options.map(({ kinds }) => kinds)),
    values: lists.every(isDefined) ? uniqueBy(lists.flat(), canonical) : void 0
  };
}
function ownFacts({ keywords }) {
  const negated = keywords.not && unwrap(keywords.not).keywords;
  const negatedNames = negated ? constraintNames(negated) : void 0;
  const excluded = negatedNames?.length === 0 ? ANY : sole(negatedNames ?? []) === "type" ? negated?.type : void 0;
  const kinds = keywords.never ? NONE : (keywords.type ?? ANY) & ~(excluded ?? NONE);
  const values = common(keywords.enum, keywords.const === void 0 ? void 0 : [keywords.const]);
  return both({ kinds, values }, OPEN);
}
function factsWithoutNullable(node) {
  const choices = alternativesOf(node).map((list) => either(list.map((option2) => option2 ? factsOf(option2) : OPEN)));
  const facts = [...partsOf(node).map(factsOf), ...choices].reduce(both, ownFacts(node));
  const { filters } = node.keywords;
  return filters ? { kinds: facts.kinds | resultKinds(filters), values: void 0 } : facts;
}
function derive(node) {
  const facts = factsWithoutNullable(node);
  return node.keywords.nullable ? either([facts, { kinds: NULL, values: [null] }]) : facts;
}
var factsOf = memoized(derive);
function kindsOf(node) {
  return factsOf(node).kinds;
}

// core/model/scalars.ts
var UNCONVERTED = { enums: [], isDate: false, filters: [], replaced: NONE };
function isBranchMark({ site, keywords }) {
  const branch = site.keyword === "properties" ? site.parent : site;
  return keywords.enum?.length === 1 && (branch?.keyword === "oneOf" || branch?.keyword === "anyOf");
}
function listsCases(node) {
  const values = node.keywords.enum && !isBranchMark(node) ? factsOf(node).values?.filter((value) => value !== null) : [];
  if (!values?.length || !values.every((value) => isScalar(value) && (!isNumber(value) || fitsInt64(value))))
    return false;
  const kinds = unionOf(values.map(kindOf));
  return kinds === STRING || kinds === INTEGER || isObject(member(node.site.value, "enum-map"));
}
function eitherConversions(options) {
  if (options.every(({ conversions }) => conversions === UNCONVERTED)) return UNCONVERTED;
  const filters = options.flatMap(({ kinds, conversions }) => {
    const rivals = options.filter((other) => other.conversions.filters[0] !== conversions.filters[0]);
    const own = kinds & ~unionOf(rivals.map((rival) => rival.kinds));
    return own && conversions.filters.length > 0 ? [conversions.filters.map((filter2) => ({ ...filter2, accepts: filter2.accepts & own }))] : [];
  })[0] ?? [];
  const strings = options.filter(({ kinds }) => kinds & STRING);
  const isDate = strings.length > 0 && strings.every(({ conversions }) => conversions.isDate);
  const listed = options.filter(({ conversions }) => conversions.enums.length > 0);
  const kept = unionOf(
    options.map(({ kinds, conversions }) => kinds & ~(conversions.enums.length > 0 ? conversions.replaced : NONE))
  );
  const replaced = unionOf(listed.map(({ conversions }) => conversions.replaced)) & ~kept | (isDate ? STRING : NONE) | transformed(filters);
  return { enums: unique(listed.flatMap(({ conversions }) => conversions.enums)), isDate, filters, replaced };
}
function transformed(filters) {
  return filters.find(({ result }) => result)?.accepts ?? NONE;
}
var derive2 = memoized((node) => {
  const { options } = node;
  const parts = conjunctsOf(node);
  const kinds = kindsOf(node);
  const filters = parts.toReversed().flatMap(({ keywords }) => keywords.filters ?? []);
  if (filters.length > 0) return { ...UNCONVERTED, filters, replaced: transformed(filters) & kinds };
  const listers = options.enums ? parts.map(unwrap).filter(listsCases) : [];
  const lister = listers.find((part) => part === node) ?? listers.findLast(isNamed) ?? listers[0];
  if (lister) return { ...UNCONVERTED, enums: [lister], replaced: kinds & SCALAR2 & ~NULL };
  if (options.dateTimes && kinds & STRING && parts.some(({ keywords }) => keywords.format === "date" || keywords.format === "date-time")) {
    return { ...UNCONVERTED, isDate: true, replaced: STRING };
  }
  const ofChoice = (list) => list.every(isDefined) ? eitherConversions(
    list.map((branch) => ({ kinds: kindsOf(branch) & kinds, conversions: conversionsOf(branch) }))
  ) : UNCONVERTED;
  return [...alternativesOf(node).map(ofChoice), ...partsOf(node).map(conversionsOf)].find(
    (found) => found !== UNCONVERTED
  ) ?? UNCONVERTED;
});
function conversionsOf(node) {
  const { enums, dateTimes } = node.options;
  return enums || dateTimes || node.document.graph.usesFilters.get() ? derive2(unwrap(node)) : UNCONVERTED;
}

// core/checks/plan.ts
function subschema(node, isReferenced = false) {
  const target2 = unwrap(node);
  return { node: target2, isReferenced: isReferenced || target2 !== node };
}

// core/checks/tag-sets.ts
function tagSet(values, isComplement = false) {
  const isTag = (value) => typeof value === "string" || typeof value === "boolean" || Number.isSafeInteger(value);
  return values?.every(isTag) ? { tags: new Set(values), isComplement } : void 0;
}
function admits(set, tag) {
  return !set || set.tags.has(tag) !== set.isComplement;
}
function combine(sets, how) {
  const isComplement = sets[how]((set) => set.isComplement);
  const named = sets.flatMap(({ tags }) => [...tags]);
  return { tags: new Set(named.filter((tag) => sets[how]((set) => admits(set, tag)) !== isComplement)), isComplement };
}
function intersection(sets) {
  return combine(sets, "every");
}
function union(sets) {
  return combine(sets, "some");
}
function areDisjoint(left, right) {
  if (left.isComplement) return !right.isComplement && areDisjoint(right, left);
  for (const tag of left.tags) if (admits(right, tag)) return false;
  return true;
}

// core/checks/object-facts.ts
function listedValues(node) {
  const { keywords } = unwrap(node);
  const names = constraintNames(keywords);
  const listed = keywords.const === void 0 ? keywords.enum : [keywords.const];
  const isOnlyList = listed && names.every((name) => name === "enum" || name === "const" || name === "type");
  return isOnlyList ? tagSet(factsOf(node).values) : void 0;
}
function tagsOfProperty(schema) {
  const { values } = factsOf(schema);
  if (values || !unwrap(schema).keywords.not) return tagSet(values);
  const excluded = conjunctsOf(schema).flatMap(({ keywords }) => [
    ...(keywords.not && listedValues(keywords.not))?.tags ?? []
  ]);
  return excluded.length > 0 ? tagSet(excluded, true) : void 0;
}
function shared(options) {
  if (!options.every(isDefined)) return void 0;
  const all2 = options.filter((option2) => kindsOf(option2) & OBJECT).map(objectFactsOf);
  const [first] = all2;
  if (!first) return void 0;
  const keys = [...first.tags.keys()].filter((key2) => all2.every(({ tags }) => tags.has(key2)));
  return {
    required: new Set([...first.required].filter((key2) => all2.every(({ required: required2 }) => required2.has(key2)))),
    tags: new Map(keys.map((key2) => [key2, union(all2.flatMap(({ tags }) => tags.get(key2) ?? []))]))
  };
}
var objectFactsOf = memoized((node) => {
  const required2 = new Set(node.keywords.required);
  const tags = /* @__PURE__ */ new Map();
  for (const [key2, schema] of node.keywords.properties ?? []) {
    const set = tagsOfProperty(schema);
    if (set) tags.set(key2, set);
  }
  for (const facts of [...partsOf(node).map(objectFactsOf), ...alternativesOf(node).map(shared).filter(isDefined)]) {
    for (const key2 of facts.required) required2.add(key2);
    for (const [key2, set] of facts.tags) tags.set(key2, intersection([set, tags.get(key2) ?? set]));
  }
  return { required: required2, tags };
});
var MAX_NEEDED_KEYS = 4;
var neededKeysOf = memoized((node) => {
  const [required2] = objectFactsOf(node).required;
  if (required2 !== void 0) return [required2];
  const ofChoices = alternativesOf(node).map((options) => {
    const each = options.filter((option2) => !option2 || kindsOf(option2) & OBJECT).map((option2) => option2 && neededKeysOf(option2));
    return each.every(isDefined) ? unique(each.flat()) : void 0;
  });
  return [...ofChoices, ...partsOf(node).map(neededKeysOf)].find((keys) => keys && keys.length <= MAX_NEEDED_KEYS);
});

// core/checks/keywords/discriminator.ts
var discriminator = {
  names: ["discriminator"],
  on: ANY,
  steps(_, node) {
    const dispatch = dispatchOf(node);
    if (!dispatch) return [];
    const { property: key2, keyword } = dispatch;
    const cases = dispatchCases(dispatch);
    const plain2 = undispatched(node, dispatch);
    const fallback = dispatch.fallback && subschema(dispatch.fallback, true);
    const candidates = (keyword ? plain2 : cases.map(({ schema }) => schema)).filter(
      (schema) => !schema.isReferenced || pinsTag(schema, key2)
    );
    const otherwise = fallback ? satisfies(fallback) : when({ is: "has", key: key2 }, chooseAmong(keyword ?? "anyOf", candidates), chooseAmong(keyword ?? "anyOf", plain2));
    const test = tagged(
      key2,
      cases.map(({ tags, schema }) => ({ tags, test: satisfies(schema) })),
      otherwise
    );
    const byTag = new Map(cases.flatMap(({ tags, schema }) => tags.map((tag) => [tag, schema])));
    const details = [{ value: key2 }, { byTag }, ...fallback ? [{ schema: fallback }] : []];
    const nonObjects = keyword ? [] : plain2.map((schema) => ({ do: "apply", schema, on: ANY & ~OBJECT }));
    return [{ ...assertion(test, "discriminator", ...details), on: OBJECT }, ...nonObjects];
  }
};

// core/checks/keywords/all-of.ts
function satisfiesPart(branch) {
  const { keywords } = branch.node;
  const test = satisfies(branch);
  const key2 = sole([...keywords.properties?.keys() ?? []]);
  const asksMore = constraintNames(keywords).some((name) => name !== "properties" && name !== "type");
  if (test.is !== "valid" || key2 === void 0 || asksMore || !((keywords.type ?? ANY) & OBJECT)) return test;
  return any([all([isKind(OBJECT), not({ is: "has", key: key2 })]), test]);
}
var allOf = {
  names: ["allOf"],
  on: ANY,
  steps({ allOf: allOf2 = [] }) {
    const branches = allOf2.map((branch) => subschema(branch));
    const only2 = sole(branches.filter((branch) => !acceptsEverything(branch)));
    if (only2?.isReferenced) return [{ do: "apply", schema: only2 }];
    return [assertion(all(branches.map(satisfiesPart)), "allOf", ...explainedBy(branches))];
  }
};

// core/checks/keywords/any-of-one-of.ts
function composition(name) {
  return {
    names: [name],
    on: ANY,
    steps({ [name]: nodes = [] }, node) {
      const branches = nodes.map((branch) => subschema(branch));
      const on = dispatchOf(node)?.keyword === name ? ANY & ~OBJECT : ANY;
      return [{ ...assertion(chooseAmong(name, branches), name, ...explainedBy(branches)), on }];
    }
  };
}
var anyOf = composition("anyOf");
var oneOf = composition("oneOf");

// core/checks/keywords/const.ts
var constValue = {
  names: ["const"],
  on: ANY,
  steps: ({ const: value = null }) => [assertion(among([value]), "const", { value })]
};

// core/checks/keywords/contains.ts
var contains = {
  names: ["contains"],
  on: ARRAY,
  steps({ contains: contains2, minContains: min = 1, maxContains: max }) {
    if (!contains2 || min === 0 && max === void 0) return [];
    const schema = subschema(contains2);
    const limits = min === 1 && max === void 0 ? [] : [{ value: min }, { value: max ?? null }];
    return [assertion({ is: "contains", schema, min, max }, "contains", { schema }, ...limits)];
  }
};

// core/checks/keywords/custom.ts
var custom = {
  names: ["custom"],
  on: ANY,
  steps: ({ custom: rules = [] }) => rules.map((rule) => ({
    ...assertion({ is: "custom", rule }, "custom", { value: rule.keyword }, { value: rule.message }),
    on: rule.on
  }))
};

// core/checks/keywords/dependent-required.ts
var has = (key2) => ({ is: "has", key: key2 });
var dependentRequired = {
  names: ["dependentRequired"],
  on: OBJECT,
  steps: (keywords) => [...keywords.dependentRequired ?? []].map(
    ([key2, others]) => assertion(
      when(has(key2), all(others.filter((other) => other !== key2).map(has)), ALWAYS),
      "dependentRequired",
      ...[spell2(keywords, "dependentRequired"), key2, others].map((value) => ({ value }))
    )
  )
};

// core/checks/keywords/dependent-schemas.ts
var dependentSchemas = {
  names: ["dependentSchemas"],
  on: OBJECT,
  steps: (keywords) => [...keywords.dependentSchemas ?? []].map(([key2, node]) => {
    const schema = subschema(node);
    const test = when({ is: "has", key: key2 }, satisfies(schema), ALWAYS);
    return assertion(
      test,
      "dependentSchema",
      { value: spell2(keywords, "dependentSchemas") },
      { value: key2 },
      { schema }
    );
  })
};

// core/checks/keywords/enum.ts
var enumValues = {
  names: ["enum"],
  on: ANY,
  steps: ({ enum: values = [] }) => [assertion(among(values), "enum", { value: values })]
};

// core/checks/keywords/pattern.ts
function matches(pattern2) {
  return matchesEverything(pattern2) ? ALWAYS : { is: "match", pattern: pattern2 };
}
var pattern = {
  names: ["pattern"],
  on: STRING,
  steps: ({ pattern: pattern2 }) => pattern2 ? [assertion(matches(pattern2), "pattern", { value: pattern2.text })] : []
};

// core/checks/keywords/format.ts
var STRING_FORMATS = /* @__PURE__ */ new Set([
  ...["date-time", "date", "time", "duration", "email", "idn-email", "hostname", "idn-hostname", "ipv4", "ipv6"],
  ...["uri", "uri-reference", "iri", "iri-reference", "uri-template", "uuid"],
  ...["json-pointer", "relative-json-pointer", "regex"]
]);
function fitsBits(bits) {
  const half = 2n ** (bits - 1n);
  return all([
    { is: "compare", measure: "value", operator: ">=", limit: narrowInteger(-half) },
    { is: "compare", measure: "value", operator: "<=", limit: narrowInteger(half - 1n) }
  ]);
}
var format3 = {
  names: ["format"],
  on: STRING | NUMBER,
  steps({ format: name = "" }, { options }) {
    const failsAs = (test) => assertion(test, "format", { value: name });
    const own = options.formats.get(name);
    const pattern2 = own?.pattern === void 0 ? void 0 : parsePattern(own.pattern);
    if (typeof pattern2 === "object") return [{ ...failsAs(matches(pattern2)), on: STRING }];
    if (STRING_FORMATS.has(name) || own?.call) return [{ ...failsAs({ is: "format", name }), on: STRING }];
    return name === "int32" || name === "int64" ? [{ ...failsAs(fitsBits(BigInt(name.slice(3)))), on: NUMBER }] : [];
  }
};

// core/checks/keywords/if.ts
var conditional = {
  names: ["if"],
  on: ANY,
  steps(keywords) {
    const [condition, then, otherwise] = [keywords.if, keywords.then, keywords.else].map(effective);
    const test = when(satisfiesOptional(condition), satisfiesOptional(then), satisfiesOptional(otherwise));
    return [
      assertion(test, "conditional", ...explainedBy(otherwise ? [condition, then, otherwise] : [condition, then]))
    ];
  }
};

// core/checks/keywords/implicit-null.ts
function isNullImplicit(schema) {
  return schema.keywords.isImplicitlyNullable === true && !(factsWithoutNullable(schema).kinds & NULL);
}
var implicitNull = {
  names: ["required", "allOf", "references"],
  on: OBJECT,
  steps(_, node) {
    if (!node.options.implicitNull) return [];
    const declarations = conjunctsOf(node).flatMap(({ keywords }) => [...keywords.properties ?? []]);
    const revoked = declarations.filter(
      ([key2, schema]) => objectFactsOf(node).required.has(key2) && isNullImplicit(schema)
    );
    const notNull = (schema) => schema.implied("not null", { type: factsWithoutNullable(schema).kinds || ANY & ~NULL });
    const properties2 = new Map(revoked.map(([key2, schema]) => [key2, subschema(notNull(schema))]));
    return properties2.size > 0 ? [{ do: "members", properties: properties2, patterns: [], additional: void 0 }] : [];
  }
};

// core/checks/keywords/items.ts
var items = {
  names: ["prefixItems", "items"],
  on: ARRAY,
  steps(keywords) {
    const prefix = (keywords.prefixItems ?? []).map((node) => subschema(node));
    const rest = effective(keywords.items);
    if (!rest && prefix.every(acceptsEverything)) return [];
    return [
      {
        do: "elements",
        prefix,
        rest,
        prefixKeyword: spell2(keywords, "prefixItems"),
        restKeyword: spell2(keywords, "items")
      }
    ];
  }
};

// core/checks/keywords/multiple-of.ts
var multipleOf = {
  names: ["multipleOf"],
  on: NUMBER,
  steps: ({ multipleOf: divisor = 1 }) => [assertion({ is: "multiple", divisor }, "multipleOf", { value: divisor })]
};

// core/checks/keywords/not.ts
var negation = {
  names: ["not"],
  on: ANY,
  steps: ({ not: node }) => node ? [assertion(not(satisfies(subschema(node))), "not")] : []
};

// core/checks/keywords/properties.ts
var properties = {
  names: ["properties", "patternProperties", "additionalProperties"],
  on: OBJECT,
  steps(keywords) {
    const additional = effective(keywords.additionalProperties);
    const declared2 = [...keywords.properties ?? []].map(([key2, node]) => [key2, subschema(node)]).filter(([, schema]) => additional || !acceptsEverything(schema));
    const patterns = (keywords.patternProperties ?? []).map(({ pattern: pattern2, schema }) => ({ pattern: pattern2, schema: subschema(schema) })).filter(({ schema }) => additional || !acceptsEverything(schema));
    if (!additional && declared2.length + patterns.length === 0) return [];
    return [{ do: "members", properties: new Map(declared2), patterns, additional }];
  }
};

// core/checks/keywords/property-names.ts
var propertyNames = {
  names: ["propertyNames"],
  on: OBJECT,
  steps(keywords) {
    const schema = effective(keywords.propertyNames);
    return schema && satisfies(schema, STRING) !== ALWAYS ? [{ do: "keys", schema }] : [];
  }
};

// core/checks/keywords/ref.ts
var ref = {
  names: ["references"],
  on: ANY,
  steps: (_, node) => targetsOf(node).map((target2) => subschema(target2, true)).filter((schema) => !acceptsEverything(schema)).map((schema) => ({ do: "apply", schema }))
};

// core/checks/keywords/required.ts
var required = {
  names: ["required"],
  on: OBJECT,
  steps: ({ required: required2 = [] }) => required2.map((key2) => assertion({ is: "has", key: key2 }, "required", { value: key2 }))
};

// core/checks/evaluated.ts
function edgesOf(node, kind) {
  const { if: condition } = node.keywords;
  const options = choicesOf(node, kind).flatMap((choice2) => choice2.options);
  return [
    ...partsOf(node).map((part) => ({ node: unwrap(part), when: ALWAYS })),
    ...condition ? [{ node: unwrap(condition), when: satisfies(subschema(condition), kind) }] : [],
    ...options.map(({ schema, when: when2 }) => schema && { node: schema.node, when: when2 }).filter(isDefined)
  ];
}
function inPlaceOrder(start, edges) {
  const [order, seen] = [[], /* @__PURE__ */ new Set([start])];
  const path2 = [{ node: start, rest: edges(start).slice() }];
  for (let step = path2.at(-1); step; step = path2.at(-1)) {
    const node = step.rest.pop()?.node;
    if (!node) {
      order.push(step.node);
      path2.pop();
    } else if (!seen.has(node)) {
      seen.add(node);
      path2.push({ node, rest: edges(node).slice() });
    }
  }
  return order.reverse();
}
function evaluatedBy(start, kind, coverageOf) {
  const known2 = /* @__PURE__ */ new Map();
  const edges = (node) => getOrCreate(known2, node, () => edgesOf(node, kind));
  const order = inPlaceOrder(start, edges);
  const matters = /* @__PURE__ */ new Set();
  for (const node of order.toReversed()) {
    const { keys, test } = coverageOf(node);
    if (keys?.length || test !== NEVER || edges(node).some((edge) => matters.has(edge.node))) matters.add(node);
  }
  const routes = /* @__PURE__ */ new Map([[start, [ALWAYS]]]);
  const flags = [];
  const covered = /* @__PURE__ */ new Map();
  for (const node of order.filter((candidate) => matters.has(candidate))) {
    let applies = any([...new Set(routes.get(node))]);
    if (applies.is !== "constant" && applies.is !== "flag") applies = { is: "flag", index: flags.push(applies) - 1 };
    for (const edge of edges(node)) getOrCreate(routes, edge.node, () => []).push(all([applies, edge.when]));
    const { keys = [], test } = coverageOf(node);
    const group = getOrCreate(covered, applies, () => ({ keys: [], tests: [] }));
    group.keys = group.keys.concat(keys);
    group.tests.push(test);
  }
  const tests = [...covered].map(
    ([applies, { keys, tests: tests2 }]) => all([applies, any([aboutPlace(among([...new Set(keys)])), ...tests2])])
  );
  return { flags, isEvaluated: any(tests) };
}

// core/checks/keywords/unevaluated.ts
function members({ keywords }) {
  if (keywords.additionalProperties) return { test: ALWAYS };
  const patterns = (keywords.patternProperties ?? []).map(({ pattern: pattern2 }) => aboutPlace(matches(pattern2)));
  return { keys: [...keywords.properties?.keys() ?? []], test: any(patterns) };
}
function elements({ keywords }) {
  if (keywords.items) return { test: ALWAYS };
  const limit = keywords.prefixItems?.length ?? 0;
  const inPrefix = aboutPlace(limit > 0 ? { is: "compare", measure: "value", operator: "<", limit } : NEVER);
  const contained = keywords.contains && keywords.containsEvaluates ? satisfies(subschema(keywords.contains)) : NEVER;
  return { test: any([inPrefix, contained]) };
}
function unevaluated(keyword, on, coverageOf) {
  return {
    names: [keyword],
    on,
    steps(keywords, start) {
      const schema = effective(keywords[keyword]);
      if (!schema) return [];
      const evaluated = evaluatedBy(
        start,
        on,
        (node) => node !== start && node.keywords[keyword] ? { test: ALWAYS } : coverageOf(node)
      );
      return evaluated.isEvaluated === ALWAYS ? [] : [{ do: "remainder", keyword, schema, ...evaluated }];
    }
  };
}
var unevaluatedProperties = unevaluated("unevaluatedProperties", OBJECT, members);
var unevaluatedItems = unevaluated("unevaluatedItems", ARRAY, elements);
var closed = {
  names: ["closed"],
  on: OBJECT,
  steps(_, start) {
    const evaluated = evaluatedBy(
      start,
      OBJECT,
      (node) => node.keywords.unevaluatedProperties ? { test: ALWAYS } : members(node)
    );
    const schema = subschema(start.implied("closed", { never: true }));
    return evaluated.isEvaluated === ALWAYS ? [] : [{ do: "remainder", keyword: "additionalProperties", schema, ...evaluated }];
  }
};

// core/checks/keywords/unique-items.ts
var uniqueItems = {
  names: ["uniqueItems"],
  on: ARRAY,
  steps: () => [assertion({ is: "unique" }, "uniqueItems")]
};

// core/checks/keywords/index.ts
function keywordList() {
  return [
    ...[constValue, enumValues, required, ...bounds, multipleOf, pattern, format3],
    ...[items, uniqueItems, contains, propertyNames, properties, dependentRequired, dependentSchemas],
    ...[ref, allOf, discriminator, anyOf, oneOf, negation, conditional, unevaluatedItems, unevaluatedProperties],
    ...[closed, implicitNull, custom]
  ];
}

// core/checks/plan-of.ts
var allKeywords;
var planOf = memoized((node) => {
  const { keywords } = node;
  const dispatch = dispatchOf(node);
  const onlyDispatches = dispatch !== void 0 && dispatch.keyword === void 0;
  const { type = ANY, never } = onlyDispatches ? baseOf(node).keywords : keywords;
  const checked = (never ? NONE : type | resultKinds(keywords.filters)) & ~(keywords.nullable ? NULL : NONE);
  const rules = [];
  allKeywords ??= keywordList();
  for (const keyword of onlyDispatches ? [discriminator] : allKeywords) {
    if (!(keyword.on & checked) || !keyword.names.some((name) => keywords[name] !== void 0)) continue;
    for (const step of keyword.steps(keywords, node)) {
      const on = ("on" in step ? step.on : keyword.on) & checked;
      const rule = step.do === "assert" ? { do: step.do, test: narrow(step.test, on), failure: step.failure, on } : { ...step, on };
      if (on !== NONE && (rule.do !== "assert" || rule.test !== ALWAYS)) rules.push(rule);
    }
  }
  return { kinds: checked | (keywords.nullable ? NULL : NONE), rules };
});

// core/checks/validity.ts
var MAX_INLINE_RULES = 4;
var MAX_SHARED_VALUES = 12;
var LOCAL_KEYWORDS = /* @__PURE__ */ new Set([
  ...["never", "type", "nullable", "const", "enum", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
  ...["multipleOf", "minLength", "maxLength", "pattern", "format", "minItems", "maxItems", "uniqueItems"],
  ...["minProperties", "maxProperties", "required", "dependentRequired"]
]);
var leafPlanOf = memoized((node) => {
  if (!constraintNames(node.keywords).every((name) => LOCAL_KEYWORDS.has(name))) return void 0;
  const plan = planOf(node);
  return plan.rules.length <= MAX_INLINE_RULES ? plan : void 0;
});
function inlinePlan({ node, isReferenced }) {
  return isReferenced && (node.keywords.enum?.length ?? 0) > MAX_SHARED_VALUES ? void 0 : leafPlanOf(node);
}
function acceptsEverything(schema) {
  const plan = inlinePlan(schema);
  return plan?.kinds === ANY && plan.rules.length === 0;
}
function effective(node) {
  const schema = node && subschema(node);
  return schema && !acceptsEverything(schema) ? schema : void 0;
}
function tagTest({ keywords }) {
  const { properties: properties2, required: required2 = [], type = ANY } = keywords;
  const asksMore = constraintNames(keywords).some(
    (name) => name !== "properties" && name !== "required" && name !== "type"
  );
  if (!properties2 || asksMore || properties2.size + required2.length > MAX_INLINE_RULES) return void 0;
  const tests = required2.filter((key2) => !properties2.has(key2)).map((key2) => ({ is: "has", key: key2 }));
  for (const [key2, schema] of properties2) {
    const listed = listedValues(schema);
    if (!listed) return void 0;
    tests.push(any([hasTag(key2, [...listed.tags]), required2.includes(key2) ? NEVER : not({ is: "has", key: key2 })]));
  }
  return all([isKind(type), any([not(isKind(OBJECT)), all(tests)])]);
}
function satisfies(schema, known2 = ANY) {
  const plan = inlinePlan(schema);
  const byTags = plan || schema.isReferenced ? void 0 : tagTest(schema.node);
  if (byTags) return narrow(byTags, known2);
  if (!plan) return kindsOf(schema.node) & known2 ? { is: "valid", schema } : NEVER;
  const rules = plan.rules.map(({ on, test }) => any([not(isKind(on)), test]));
  return narrow(all([isKind(plan.kinds), ...rules]), known2);
}
function satisfiesOptional(schema) {
  return schema ? satisfies(schema) : ALWAYS;
}

// core/checks/branches.ts
var MAX_REPEATED_BRANCHES = 60;
function ofKind(branches, kinds) {
  return branches.filter(({ node }) => kindsOf(node) & kinds);
}
function switchOn(key2, branches) {
  const setOf = ({ node }) => objectFactsOf(node).tags.get(key2);
  const open = branches.filter((branch) => setOf(branch)?.isComplement ?? true);
  if (open.length * (branches.length - open.length) > Math.max(MAX_REPEATED_BRANCHES, 2 * branches.length))
    return void 0;
  const named = /* @__PURE__ */ new Map();
  for (const branch of branches) {
    const set = setOf(branch);
    for (const tag of set?.isComplement ? [] : set?.tags ?? []) getOrCreate(named, tag, () => []).push(branch);
  }
  const positions = new Map(branches.map((branch, index) => [branch, index]));
  const candidates = [...named].map(([tag, own]) => ({
    tag,
    branches: [...own, ...open.filter((branch) => admits(setOf(branch), tag))]
  }));
  const groups = groupBy(candidates, (candidate) => candidate.branches.map((branch) => positions.get(branch)).join());
  return {
    key: key2,
    cases: [...groups.values()].map((group) => ({
      tags: group.map(({ tag }) => tag),
      branches: group[0]?.branches ?? []
    })),
    otherwise: branches.filter(
      (branch) => (setOf(branch)?.isComplement ?? true) || !objectFactsOf(branch.node).required.has(key2)
    )
  };
}
function bestSwitch(branches) {
  const keys = new Set(branches.length < 2 ? [] : branches.flatMap(({ node }) => [...objectFactsOf(node).tags.keys()]));
  let [best, fewest] = [void 0, branches.length];
  for (const key2 of keys) {
    const found = switchOn(key2, branches);
    const largest = found?.cases.reduce((most, entry) => Math.max(most, entry.branches.length), 0);
    const cost = found && largest ? largest + found.otherwise.length / (branches.length + 1) : fewest;
    if (cost < fewest) [best, fewest] = [found, cost];
  }
  return best;
}
function hasNeededKey(branch, tagKey) {
  const keys = satisfies(branch, OBJECT).is === "valid" ? neededKeysOf(branch.node) : void 0;
  return !keys || keys.some((key2) => key2 === tagKey) ? ALWAYS : any(keys.map((key2) => ({ is: "has", key: key2 })));
}
function tryEach(keyword, branches, known2, tagKey) {
  let [seen, overlaps2] = [0, false];
  for (const { node } of branches) {
    overlaps2 ||= (seen & kindsOf(node) & known2) !== 0;
    seen |= kindsOf(node);
  }
  const tests = branches.map(
    (branch) => all([overlaps2 && known2 === OBJECT ? hasNeededKey(branch, tagKey) : ALWAYS, satisfies(branch, known2)])
  );
  if (keyword === "oneOf" && overlaps2) return one(tests);
  return any([...tests.filter(({ is }) => is === "kind"), ...tests.filter(({ is }) => is !== "kind")]);
}
function tryByTag(keyword, { key: key2, cases, otherwise }) {
  const tests = cases.map(({ tags, branches }) => ({ tags, test: tryEach(keyword, branches, OBJECT, key2) }));
  return tagged(key2, tests, tryEach(keyword, otherwise, OBJECT));
}
function chooseAmong(keyword, branches) {
  const objects = ofKind(branches, OBJECT);
  const found = bestSwitch(objects);
  const keysTell = () => objects.length > 1 && objects.some((branch) => hasNeededKey(branch) !== ALWAYS);
  if (!found && !keysTell()) return tryEach(keyword, branches, ANY);
  const others = ANY & ~OBJECT;
  const forObjects = found ? tryByTag(keyword, found) : tryEach(keyword, objects, OBJECT);
  return when(isKind(OBJECT), forObjects, tryEach(keyword, ofKind(branches, others), others));
}

// core/checks/selectors.ts
var MAX_COMPARED_BRANCHES = 60;
var MAX_HINTS = 4;
function isAmong(key2, { tags, isComplement }) {
  return isComplement ? not(hasTag(key2, [...tags])) : hasTag(key2, [...tags]);
}
function hintsAgainst(rival, isHint) {
  const { required: required2 } = objectFactsOf(rival);
  if (required2.size > 0) return [[...required2].find(isHint)];
  const keys = neededKeysOf(rival);
  return keys?.every(isHint) ? keys : [void 0];
}
function objectSelector(branch, rivals, present) {
  const own = objectFactsOf(branch.node);
  const witnesses = /* @__PURE__ */ new Map();
  const hints = /* @__PURE__ */ new Set();
  const isPresent = (key2, facts) => present.has(key2) || facts.required.has(key2);
  const isHint = (key2) => !isPresent(key2, own) && !own.tags.has(key2);
  for (const { node } of rivals) {
    const rival = objectFactsOf(node);
    const telling = [...own.tags].find(([key2, set]) => {
      const other = rival.tags.get(key2);
      return other && isPresent(key2, own) && (!set.isComplement || isPresent(key2, rival)) && areDisjoint(set, other);
    });
    if (telling) getOrCreate(witnesses, telling[0], () => isAmong(...telling));
    else if (![...rival.required].some((key2) => hints.has(key2))) {
      for (const key2 of hintsAgainst(node, isHint)) hints.add(key2);
    }
  }
  const hinted = [...hints].map(
    (key2) => key2 === void 0 || hints.size > MAX_HINTS ? NEVER : not({ is: "has", key: key2 })
  );
  const [tagKey] = witnesses.keys();
  const isCandidate = hints.size > 0 ? hasNeededKey(branch, tagKey) : ALWAYS;
  return all([...witnesses.values(), isCandidate, any([all(hinted), satisfies(branch, OBJECT)])]);
}
function selectors(branches, kind, present) {
  const candidates = ofKind(branches, kind);
  const isMany = candidates.length > MAX_COMPARED_BRANCHES;
  const found = kind === OBJECT && isMany ? bestSwitch(candidates) : void 0;
  const alone = groupBy(
    found?.cases.filter((entry) => entry.branches.length === 1) ?? [],
    (entry) => entry.branches[0]
  );
  const key2 = kind === OBJECT && !isMany ? bestSwitch(candidates)?.key : void 0;
  return branches.map((branch) => {
    if (!(kindsOf(branch.node) & kind)) return NEVER;
    if (candidates.length === 1) return ALWAYS;
    if (kind === OBJECT && !isMany) {
      const rivals = candidates.filter((rival) => rival !== branch);
      const { required: required2, tags: own } = objectFactsOf(branch.node);
      if (key2 === void 0 || present.has(key2) || required2.has(key2) || !own.has(key2))
        return objectSelector(branch, rivals, present);
      const ifPresent = objectSelector(branch, rivals, /* @__PURE__ */ new Set([...present, key2]));
      const isAbsent = not({ is: "has", key: key2 });
      return ifPresent.is === "tagged" ? any([ifPresent, all([isAbsent, satisfies(branch, kind)])]) : objectSelector(branch, rivals, present);
    }
    const tags = alone.get(branch)?.flatMap((entry) => entry.tags);
    return any([found && tags ? hasTag(found.key, tags) : NEVER, satisfies(branch, kind)]);
  });
}

// core/checks/choices.ts
function dispatchCases({ cases }) {
  const groups = groupBy(cases, ([, target2]) => target2);
  return [...groups].map(([target2, entries2]) => ({
    tags: entries2.map(([tag]) => tag),
    schema: subschema(target2, true)
  }));
}
function undispatched(node, { keyword }) {
  return keyword ? (node.keywords[keyword] ?? []).map((branch) => subschema(branch)) : [subschema(baseOf(node), true)];
}
function discriminated(node, dispatch) {
  const { property, fallback } = dispatch;
  const isUntagged = not(hasTag(property, [...dispatch.cases.keys()]));
  const tagged2 = dispatchCases(dispatch).map(({ tags, schema }) => ({ schema, when: hasTag(property, tags) }));
  if (fallback) return [...tagged2, { schema: subschema(fallback, true), when: isUntagged }];
  const heirs = dispatch.keyword ? [] : tagged2.map(({ schema }) => schema).filter((heir) => pinsTag(heir, property));
  const rest = [...heirs, ...undispatched(node, dispatch)];
  return [...tagged2, ...rest.map((schema) => ({ schema, when: all([isUntagged, satisfies(schema, OBJECT)]) }))];
}
function pinsTag({ node }, key2) {
  return conjunctsOf(node).some((part) => {
    const schema = part.derivation === void 0 ? part.keywords.properties?.get(key2) : void 0;
    return schema !== void 0 && factsOf(schema).values !== void 0;
  });
}
function findChoices(node, kind) {
  const { keywords } = node;
  const dispatch = kind === OBJECT ? dispatchOf(node) : void 0;
  const choices = dispatch ? [{ by: "discriminator", options: discriminated(node, dispatch) }] : [];
  for (const keyword of ["oneOf", "anyOf"]) {
    if (!keywords[keyword] || dispatch?.keyword === keyword) continue;
    const branches = keywords[keyword].map((branch) => subschema(branch));
    const tests = selectors(branches, kind, new Set(keywords.required));
    choices.push({
      by: "composition",
      options: branches.map((schema, index) => ({ schema, when: tests[index] ?? ALWAYS }))
    });
  }
  const fork = (condition, then, otherwise) => ({
    by: "condition",
    options: [
      { schema: then && subschema(then), when: condition },
      { schema: otherwise && subschema(otherwise), when: not(condition) }
    ]
  });
  if (keywords.if && (keywords.then || keywords.else)) {
    const schema = subschema(keywords.if);
    const test = satisfies(schema, kind);
    choices.push(
      fork(test.is === "all" || test.is === "any" ? { is: "valid", schema } : test, keywords.then, keywords.else)
    );
  }
  for (const [key2, schema] of kind === OBJECT ? keywords.dependentSchemas ?? [] : []) {
    choices.push(fork({ is: "has", key: key2 }, schema));
  }
  const isPossible = ({ schema, when: when2 }) => when2 !== NEVER && (!schema || (kindsOf(schema.node) & kind) !== 0);
  return choices.map(({ by, options }) => ({ by, options: options.filter(isPossible) }));
}
var objectChoices = memoized((node) => findChoices(node, OBJECT));
var arrayChoices = memoized((node) => findChoices(node, ARRAY));
function choicesOf(node, kind) {
  const { oneOf: oneOf2, anyOf: anyOf2, if: condition, dependentSchemas: dependentSchemas2, discriminator: discriminator2 } = node.keywords;
  if (!(oneOf2 ?? anyOf2 ?? condition ?? dependentSchemas2 ?? discriminator2)) return [];
  return kind === OBJECT ? objectChoices(node) : arrayChoices(node);
}

// core/schema/conjunction.ts
var known = /* @__PURE__ */ new WeakMap();
function conjunction(schemas) {
  if (schemas.length < 2) return schemas[0];
  const distinct = uniqueBy(schemas, unwrap).filter((schema) => constraintNames(unwrap(schema).keywords).length > 0);
  const implies = (other, schema) => other !== schema && !unwrap(other).keywords.nullable && conjunctsOf(other).includes(unwrap(schema));
  const allOf2 = distinct.filter((schema) => !distinct.some((other) => implies(other, schema)));
  const last = allOf2.at(-1);
  if (!last || sole(allOf2)) return last ?? schemas[0];
  const nodes = getOrCreate(known, last.document.graph, () => /* @__PURE__ */ new Map());
  const name = ` with ${allOf2.map(({ id }) => id).sort().join(" ")}`;
  const key2 = last.id + name;
  return getOrCreate(nodes, key2, () => {
    const lifetime = new JointLifetime(
      allOf2.map((schema) => schema.lifetime),
      () => nodes.delete(key2)
    );
    return new SchemaNode(last.document, last.site, last.scope, { name, keywords: { allOf: allOf2 }, lifetime });
  });
}

// core/model/shapes.ts
var OPEN_MAP = { is: "map", cases: [{ when: ALWAYS, schema: void 0 }] };
var OPEN_LIST = { is: "list", prefix: [], rest: void 0, minItems: 0 };
var MAX_VARIANTS = 200;
function only(shape) {
  return [{ shape, when: ALWAYS }];
}
function isOpen(variants) {
  return variants.every(({ shape }) => shape === OPEN_MAP || shape === OPEN_LIST);
}
function joinVariants(options, open) {
  const joined2 = options.flatMap(
    ({ when: when2, variants }) => variants.map((variant, index) => ({
      ...variant,
      when: index === variants.length - 1 ? when2 : all([when2, variant.when])
    }))
  );
  const [first] = joined2;
  if (!first || joined2.length > MAX_VARIANTS) return only(open);
  return joined2.every(({ shape }) => isSameShape(shape, first.shape)) ? only(first.shape) : joined2;
}
function isSameShape(left, right) {
  return left === right || left.is === "class" && right.is === "class" && left.node === right.node;
}

// core/model/lists.ts
function ownShape(node) {
  const all2 = conjunctsOf(node).map(({ keywords }) => keywords);
  const parts = all2.filter(({ prefixItems, items: items3 }) => prefixItems || items3);
  if (parts.length === 0) return void 0;
  const length = Math.max(...parts.map(({ prefixItems }) => prefixItems?.length ?? 0));
  const at = (index) => conjunction(parts.map(({ prefixItems, items: items3 }) => prefixItems?.[index] ?? items3).filter(isDefined));
  return {
    is: "list",
    prefix: Array.from({ length }, (_, index) => at(index)).filter(isDefined),
    rest: at(length),
    minItems: Math.max(...all2.map(({ minItems }) => Number(minItems ?? 0)))
  };
}
var variantsOf = memoized((node) => {
  const own = ownShape(node);
  if (own) return only(own);
  for (const { options } of conjunctsOf(node).flatMap((part) => choicesOf(part, ARRAY))) {
    const variants = joinVariants(
      options.map(({ when: when2, schema }) => ({ when: when2, variants: schema ? listVariantsOf(schema.node) : only(OPEN_LIST) })),
      OPEN_LIST
    );
    if (!isOpen(variants)) return variants;
  }
  return only(OPEN_LIST);
});
function listVariantsOf(node) {
  return kindsOf(node) & ARRAY ? variantsOf(unwrap(node)) : [];
}

// core/model/maps.ts
function unevaluatedSchemas(parts) {
  const evaluatesMore = (part) => part.additionalProperties ?? part.patternProperties ?? part.anyOf ?? part.oneOf ?? part.if ?? part.dependentSchemas ?? part.discriminator;
  const schemas = parts.flatMap(({ unevaluatedProperties: unevaluatedProperties2 }) => unevaluatedProperties2 ?? []);
  return parts.some(evaluatesMore) ? [] : [sole(schemas)];
}
var mapShapeOf = memoized((node) => {
  const parts = conjunctsOf(node).map(({ keywords }) => keywords);
  const patterned = parts.filter(({ patternProperties }) => patternProperties);
  const general = parts.filter((part) => !part.patternProperties).map((part) => part.additionalProperties);
  const schemaWith = (schemas) => conjunction([...general, ...schemas].filter(isDefined));
  const cases = patterned.flatMap(({ patternProperties = [] }) => patternProperties).map(({ pattern: pattern2, schema }) => ({ when: matches(pattern2), schema: schemaWith([schema]) }));
  const rest = schemaWith([
    ...patterned.map(({ additionalProperties }) => additionalProperties),
    ...unevaluatedSchemas(parts)
  ]);
  cases.push({ when: ALWAYS, schema: rest });
  const reached = cases.slice(0, cases.findIndex(({ when: when2 }) => when2 === ALWAYS) + 1);
  return reached.some(({ schema }) => schema && schema.site.value !== true) ? { is: "map", cases: reached } : OPEN_MAP;
});

// core/model/objects.ts
function classOf(node) {
  return only({ is: "class", node: isBase(node) && node.document.nodeAt(node.pointer, node.scope) || node });
}
function hasClass(variants) {
  return variants.some(({ shape }) => shape.is === "class");
}
function isShared({ node, isReferenced }) {
  return isReferenced || declaredVariants(node).every(({ shape }) => shape.is === "class" && shape.node !== node);
}
function unionOf2({ options }) {
  const variants = options.map(({ when: when2, schema }) => {
    const read3 = schema?.isReferenced ? objectVariantsOf : declaredVariants;
    return { when: when2, variants: schema ? read3(schema.node) : only(OPEN_MAP) };
  });
  return joinVariants(variants, OPEN_MAP);
}
function throughPart(node, part) {
  const variants = declaredVariants(part.node);
  if (!isShared(part)) return void 0;
  const requiresMore = objectFactsOf(node).required.size > objectFactsOf(part.node).required.size;
  return variants.length === 1 && (requiresMore || isNamed(node)) ? void 0 : variants;
}
function throughChoice(node, choice2) {
  const mayBeUnion = choice2.by === "composition" && (node.options.unions === "classes" || choice2.options.length === 1);
  return mayBeUnion && choice2.options.every(({ schema }) => schema && isShared(schema)) ? unionOf2(choice2) : void 0;
}
function asMap(node, parts, choices) {
  const own = only(mapShapeOf(node));
  if (!isOpen(own)) return own;
  return [...parts.map((part) => declaredVariants(part.node)), ...choices.map(unionOf2)].find((found) => !isOpen(found)) ?? own;
}
var declaredVariants = memoized((node) => {
  if (!(kindsOf(node) & OBJECT)) return [];
  const choices = choicesOf(node, OBJECT);
  const [first] = choices;
  if (first?.by === "discriminator" && node.options.unions === "classes") return unionOf2(first);
  if (node.keywords.properties?.size) return classOf(node);
  const parts = partsOf(node).map((part) => subschema(part, !node.keywords.allOf?.includes(part)));
  const classParts2 = parts.filter((part) => hasClass(declaredVariants(part.node)));
  const classChoices = choices.filter(
    ({ options }) => options.some(({ schema }) => schema && hasClass(declaredVariants(schema.node)))
  );
  if (classParts2.length + classChoices.length === 0) return asMap(node, parts, choices);
  const source2 = sole([...classParts2, ...classChoices]);
  return (source2 && ("node" in source2 ? throughPart(node, source2) : throughChoice(node, source2))) ?? classOf(node);
});
function objectVariantsOf(given) {
  if (!(kindsOf(given) & OBJECT)) return [];
  const node = unwrap(given);
  const variants = declaredVariants(node);
  const isMap2 = node.options.mapsAsClasses && variants.length > 0 && !hasClass(variants);
  return isMap2 && (kindsOf(node) !== ANY || !isOpen(variants)) ? classOf(node) : variants;
}
function hasOwnClass(node) {
  const views = dispatchOf(node) ? [node, baseOf(node)] : [node];
  return views.some((view) => objectVariantsOf(view).some(({ shape }) => shape.is === "class" && shape.node === node));
}

// core/model/value-type.ts
var UNKNOWN = {
  kinds: ANY,
  values: void 0,
  isWide: false,
  lists: only(OPEN_LIST),
  objects: only(OPEN_MAP),
  conversions: UNCONVERTED,
  node: void 0
};
function speaksOfWideIntegers(node, { kinds, values = [] }) {
  if ((kinds & NUMBER) !== INTEGER) return false;
  const limits = conjunctsOf(node).flatMap(({ keywords }) => [
    keywords.minimum,
    keywords.maximum,
    keywords.exclusiveMinimum
  ]);
  return [...limits, ...values].some((value) => isNumber(value) && !fitsInt64(value));
}
var typeOfTarget = memoized((node) => {
  const facts = factsOf(node);
  return {
    kinds: facts.kinds,
    values: facts.values,
    isWide: speaksOfWideIntegers(node, facts),
    lists: listVariantsOf(node),
    objects: objectVariantsOf(node),
    conversions: conversionsOf(node),
    node
  };
});
function typeOf(node) {
  return node ? typeOfTarget(unwrap(node)) : UNKNOWN;
}
function typeOfCases(given) {
  const cases = given.map(({ when: when2, schema }) => ({ when: when2, type: typeOf(schema) })).filter(({ type }) => type.kinds);
  const [first] = cases;
  if (first && cases.every(({ type }) => type === first.type)) return first.type;
  const variants = (pick) => {
    const all2 = cases.flatMap(
      ({ when: when2, type }) => pick(type).map(({ shape: shape2, when: own }, index, { length }) => ({
        shape: shape2,
        when: all([aboutPlace(when2), index === length - 1 ? ALWAYS : own])
      }))
    );
    const shape = all2[0]?.shape;
    return shape && all2.every((variant) => isSameShape(variant.shape, shape)) ? only(shape) : all2;
  };
  return {
    ...either(cases.map(({ type }) => type)),
    isWide: cases.some(({ type }) => type.isWide),
    lists: variants((type) => type.lists),
    objects: variants((type) => type.objects),
    conversions: eitherConversions(cases.map(({ type }) => type)),
    node: void 0
  };
}
function innerTypes(shape) {
  if (shape.is === "class") return [];
  return shape.is === "map" ? [typeOfCases(shape.cases)] : [...shape.prefix, shape.rest].map(typeOf);
}
var MAX_NAMED_LEVELS = 8;
function shapesIn(type) {
  if (type.lists.length + type.objects.length === 0) return [];
  const levels = /* @__PURE__ */ new Map();
  const add = ({ lists, objects, node }, outer) => {
    const level = outer + Number(node !== void 0 && isNamed(node));
    for (const { shape } of level > MAX_NAMED_LEVELS ? [] : [...lists, ...objects])
      if (!levels.has(shape)) levels.set(shape, level);
  };
  add(type, 0);
  for (const [shape, level] of levels) for (const inner of innerTypes(shape)) add(inner, level);
  return [...levels.keys()];
}
function classesIn(type) {
  return unique(shapesIn(type).flatMap((shape) => shape.is === "class" ? [shape.node] : []));
}
function conversionsIn(type) {
  return [type, ...shapesIn(type).flatMap(innerTypes)].map(({ conversions }) => conversions).filter((found) => found !== UNCONVERTED);
}
function withoutNull(type) {
  return {
    ...type,
    kinds: type.kinds & ~NULL,
    values: type.values?.filter((value) => value !== null),
    node: void 0
  };
}
function unconverted(type) {
  const { filters, replaced } = type.conversions;
  if (type.conversions === UNCONVERTED) return type;
  const mayBeNull = filters.some(({ result }) => result?.mayBeNull);
  const kinds = type.kinds & ~replaced | resultKinds(filters) | (mayBeNull ? NULL : 0);
  const [lists, objects] = [kinds & ARRAY ? type.lists : [], kinds & OBJECT ? type.objects : []];
  return { ...type, kinds, lists, objects, conversions: UNCONVERTED, node: void 0 };
}

// core/emit/comments.ts
var WIDTH = 108;
var MAX_EXAMPLES = 3;
function inline(text2) {
  const visible = text2.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]/gu, " ");
  return trusted(
    visible.replace(/\*(?=\/)/g, "*\\").replace(/(?<![\w\\])@(?=[\w\\])/g, "\\@").trimEnd()
  );
}
function wrapped(line) {
  return line.length <= WIDTH ? [line] : line.match(new RegExp(`(?:^\\s*)?\\S(?:.{0,${WIDTH - 2}}\\S(?=\\s|$)|\\S*)`, "gs")) ?? [];
}
function prose(text2) {
  const all2 = text2.trim().split(/\r\n|[\n\r\u2028\u2029]/).flatMap(wrapped);
  return trusted(
    all2.map((line) => textOf(inline(line))).join("\n").replace(/\n{3,}/g, "\n\n")
  );
}
function docBlock(...sections2) {
  const body2 = paragraphs(sections2);
  const text2 = textOf(body2);
  if (text2 === "") return body2;
  if (fits(body2, WIDTH)) return code`/** ${body2} */`;
  return trusted(`/**
${text2.replace(/^(?=.)/gm, " * ").replace(/^$/gm, " *")}
 */`);
}
function summary({ title, description }) {
  const text2 = description?.trim() || title;
  return text2 !== void 0 && prose(text2);
}
function annotationTags({ examples = [], deprecated }) {
  const texts = examples.slice(0, MAX_EXAMPLES).map((example) => stringify(example));
  const short = texts.filter(({ length }) => length <= 4 * WIDTH);
  return lines([...short.map((text2) => code`@example ${inline(text2)}`), deprecated && code`@deprecated`]);
}
function headerComment(source2) {
  return docBlock(
    lines([code`${trusted(MARK)} from ${inline(source2)}`, code`Do not edit: the next run overwrites this file.`])
  );
}

// core/emit/php/escape.ts
var HIDDEN = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]/u;
var ESCAPES = {
  "\n": "\\n",
  "\r": "\\r",
  "	": "\\t",
  "\\": "\\\\",
  '"': '\\"',
  $: "\\$"
};
function string(text2) {
  if (/^[\w /.#-]*$/.test(text2)) return trusted(`'${text2}'`);
  if (!HIDDEN.test(text2)) return trusted(`'${text2.replace(/\\(?=[\\']|$)|'/g, "\\$&")}'`);
  const escaped2 = [...text2].map(
    (char) => ESCAPES[char] ?? (HIDDEN.test(char) ? `\\u{${char.charCodeAt(0).toString(16).toUpperCase()}}` : char)
  );
  return trusted(`"${escaped2.join("")}"`);
}
function number(value, asFloat = false) {
  if (!Number.isFinite(Number(value))) return value > 0 ? code`\INF` : code`-\INF`;
  const text2 = String(value);
  if (/[.e]/.test(text2)) return trusted(text2);
  if (asFloat || !fitsInt64(value)) return trusted(`${text2}.0`);
  return value <= -(2n ** 63n) ? code`\PHP_INT_MIN` : trusted(text2);
}
function array(items3) {
  return bracketed(code`[`, items3, code`]`);
}
function call(callee, ...args) {
  const [only2] = args;
  const isHugged = args.length === 1 && textOf(only2).startsWith("[");
  return isHugged ? code`${callee}(${only2})` : bracketed(code`${callee}(`, args, code`)`, 80);
}
function literal(value) {
  if (typeof value === "string") return string(value);
  if (isScalar(value)) return value === null || typeof value === "boolean" ? trusted(String(value)) : number(value);
  if (isList(value)) return array(value.map(literal));
  return code`(object) ${array(entriesOf(value).map(([key2, member2]) => code`${string(key2)} => ${literal(member2)}`))}`;
}
function identifier(name) {
  if (!/^[a-z_]\w*$/i.test(name) && !/^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name))
    throw new Error(`${JSON.stringify(name)} is not an identifier.`);
  return trusted(name);
}
function variable(name) {
  return code`$${identifier(name)}`;
}
function qualified(name) {
  return trusted(
    name.split("\\").map((part) => textOf(identifier(part))).join("\\")
  );
}
function isDocSafe(text2) {
  return text2.length <= 60 && !/[^\p{L}\p{N} _.,:;/+$#=<>()[\]!?%&~^-]/u.test(text2);
}
function absolute(name) {
  return trusted(
    `\\${name.split("::").map((part) => textOf(qualified(part))).join("::")}`
  );
}

// core/emit/php/method.ts
function method({ doc, head, parameters = [], returns, body: body2 }) {
  const signature = code`${head}(${join5(parameters, ", ")}): ${returns}`;
  if (parameters.length < 2 || fits(signature, 116)) {
    return code`
      ${doc}
      ${signature}
      {
          ${body2}
      }`;
  }
  return code`
    ${doc}
    ${head}(
        ${join5(parameters, ",\n")},
    ): ${returns} {
        ${body2}
    }`;
}

// core/emit/php/types.ts
var MAX_LITERALS = 30;
var MAX_DEPTH2 = 4;
function union2(parts) {
  return join5(uniqueBy(parts, textOf), "|");
}
function isMixed(type) {
  return type.kinds === ANY && classesIn(type).length + conversionsIn(type).length === 0;
}
function literalsOf({ values }, kinds) {
  const own = values?.filter((value) => kindOf(value) & kinds);
  const isSafe = own?.every(
    (value) => typeof value === "string" ? isDocSafe(value) : Math.abs(Number(value)) < 2 ** 53
  );
  return own && isSafe && own.length <= MAX_LITERALS ? union2(own.map(literal)) : void 0;
}
function keepsNumbers({ kinds, isWide }) {
  return kinds === ANY || isWide;
}
function numberType(type, ints) {
  if (!(type.kinds & NUMBER)) return void 0;
  return keepsNumbers(type) ? code`int|float` : type.kinds & FRACTION ? code`float` : ints;
}
function className2(node, scope, { isLateBound }) {
  return isLateBound && node === scope.unit.node ? code`static` : scope.classOf(node);
}
function convertedTypes({ conversions: { enums, isDate, filters } }, scope) {
  const result = filters.find((filter2) => filter2.result)?.result;
  const dates = isDate ? [code`\DateTimeImmutable`] : [];
  return [
    ...enums.map((node) => scope.classOf(node)),
    ...dates,
    ...result?.kinds === 0 ? [absolute(result.type)] : []
  ];
}
function spellNative(whole, scope, style = {}) {
  const type = unconverted(whole);
  const { kinds, objects } = type;
  const parts = uniqueBy(
    [
      ...convertedTypes(whole, scope),
      ...objects.map(({ shape }) => shape.is === "class" ? className2(shape.node, scope, style) : code`array`),
      ...[
        kinds & ARRAY && code`array`,
        kinds & STRING && code`string`,
        numberType(type, code`int`),
        kinds & BOOLEAN && code`bool`
      ]
    ].filter((part) => typeof part === "object"),
    textOf
  );
  if (kinds === ANY || parts.length === 0) return code`mixed`;
  const all2 = union2(parts);
  if (!(kinds & NULL || style.orNull)) return all2;
  return textOf(all2).includes("|") ? code`${all2}|null` : code`?${all2}`;
}
function listType({ prefix, rest, minItems }, scope, depth2) {
  const inner = (node) => docType(typeOf(node), scope, {}, depth2 + 1);
  if (prefix.length === 0) return code`list<${inner(rest)}>`;
  const entries2 = prefix.map((node, index) => code`${index}${index >= minItems && code`?`}: ${inner(node)}`);
  return code`list{${join5([...entries2, typeOf(rest).kinds !== 0 && code`...<${inner(rest)}>`], ", ")}}`;
}
function shapeType(shape, scope, depth2 = 0) {
  if (shape.is === "list") return listType(shape, scope, depth2);
  return code`array<array-key, ${docType(typeOfCases(shape.cases), scope, {}, depth2 + 1)}>`;
}
function scalarTypes(type, orNull) {
  const { kinds } = type;
  return [
    (kinds & STRING) !== 0 && (literalsOf(type, STRING) ?? code`string`),
    (kinds & BOOLEAN) !== 0 && code`bool`,
    ((kinds & NULL) !== 0 || orNull) && code`null`
  ];
}
function docType(whole, scope, style = {}, depth2 = 0) {
  if (whole.kinds === 0) return code`never`;
  const type = unconverted(whole);
  const shapes = [...type.objects, ...type.lists].map(({ shape }) => shape);
  const arrays = shapes.filter(({ is }) => is !== "class").length;
  if (isMixed(type) || arrays > 0 && depth2 + (arrays > 1 ? 2 : 0) >= MAX_DEPTH2) return code`mixed`;
  const compound = shapes.map(
    (shape) => shape.is === "class" ? className2(shape.node, scope, style) : shapeType(shape, scope, depth2)
  );
  const [strings, ...others] = scalarTypes(type, style.orNull);
  return union2([
    ...convertedTypes(whole, scope),
    ...compound,
    strings,
    numberType(type, literalsOf(type, INTEGER) ?? code`int`),
    ...others
  ]);
}
function spellPrecise(type, scope, style = {}) {
  const doc = docType(type, scope, style);
  const native = textOf(nativeType(type, scope, style)).replace(/^\?(.*)/, "$1|null");
  return textOf(doc) === native ? void 0 : doc;
}
function readsAsIs(shape, depth2 = 0) {
  const isPlain = ({ kinds, conversions, lists }) => !(kinds & (OBJECT | NUMBER)) && conversions === UNCONVERTED && lists.length < 2 && lists.every((list) => readsAsIs(list.shape, depth2 + 1));
  return shape.is === "list" && depth2 < MAX_DEPTH2 && innerTypes(shape).every(isPlain);
}
function rawType(type, scope) {
  if (isMixed(type) || type.kinds === 0) return code`mixed`;
  const [list, otherList] = type.lists;
  const ints = type.kinds & FRACTION ? void 0 : literalsOf(type, INTEGER);
  return union2([
    (type.kinds & OBJECT) !== 0 && code`\stdClass`,
    list && (!otherList && readsAsIs(list.shape) ? shapeType(list.shape, scope) : code`list<mixed>`),
    (type.kinds & NUMBER) !== 0 && code`${ints ?? code`int`}|float`,
    ...scalarTypes(type, false)
  ]);
}
function cached(spell3) {
  const known2 = /* @__PURE__ */ new Map();
  return (type, scope, style = {}) => {
    const isCommon = !(type.kinds & (ARRAY | OBJECT)) && !type.values && !type.isWide && type.conversions === UNCONVERTED;
    return isCommon ? getOrCreate(known2, type.kinds * 2 + Number(style.orNull === true), () => spell3(type, scope, style)) : spell3(type, scope, style);
  };
}
var nativeType = cached(spellNative);
var preciseType = cached(spellPrecise);

// core/emit/php/builder.ts
var BUILDER_SUFFIX = "Builder";
function looseTypes({ type }, scope) {
  const style = { orNull: true };
  const native = nativeType(type, scope, style);
  const isLoose = classesIn(type).length > 0 || conversionsIn(type).some(({ replaced }) => replaced);
  if (!isLoose || textOf(native) === "mixed") {
    return { native, doc: textOf(native) === "mixed" ? void 0 : preciseType(type, scope, style) };
  }
  const partsOf2 = (union4) => textOf(union4).replace(/^\?/, "").split("|");
  const given = {
    ...type,
    kinds: type.kinds & SCALAR2,
    lists: [],
    objects: [],
    conversions: UNCONVERTED,
    values: void 0
  };
  const own = unique([...partsOf2(native), ...given.kinds & ~NULL ? partsOf2(nativeType(given, scope)) : []]).filter(
    (part) => part !== "array" && part !== "null"
  );
  const builders = type.objects.some(({ shape }) => shape.is === "class") ? [textOf(scope.runtime("Interfaces\\BuilderInterface"))] : [];
  const takesArray = (type.kinds & (OBJECT | ARRAY)) !== 0;
  const union3 = (array3) => trusted([...own, ...builders, ...takesArray ? [array3] : [], "null"].join("|"));
  return { native: union3("array"), doc: takesArray ? union3("array<mixed>") : void 0 };
}
function accessors(field, scope) {
  const { accessor, parameter, quotedKey } = field;
  const { native, doc } = looseTypes(field, scope);
  return paragraphs([
    method({
      doc: docBlock(doc && code`@return ${doc}`),
      head: code`public function ${identifier(`get${accessor}`)}`,
      returns: native,
      body: lines([
        textOf(native) !== "mixed" && code`/** @var ${doc ?? native} */`,
        code`return $this->modelData[${quotedKey}] ?? null;`
      ])
    }),
    method({
      doc: docBlock(summary(field.notes), doc && code`@param ${doc} ${parameter}`),
      head: code`public function ${identifier(`set${accessor}`)}`,
      parameters: [code`${native} ${parameter}`],
      returns: code`static`,
      body: code`return $this->put(${quotedKey}, ${parameter});`
    })
  ]);
}
function builderDeclaration(fields, scope) {
  scope.isCompanion = true;
  scope.api.methods.push("the builder");
  const model = scope.nameOf(scope.unit.node);
  const validate = method({
    head: code`public function validate`,
    returns: model,
    body: code`return new ${model}($this->modelData);`
  });
  return code`
    /** Collects the values of a ${model} without checking them. */
    class ${model}${identifier(BUILDER_SUFFIX)} extends ${scope.runtime("Builder")}
    {
        ${paragraphs([...fields.map((field) => accessors(field, scope)), validate])}
    }`;
}

// core/emit/php/additions.ts
function pluginCode(text2) {
  const own = String(text2).replaceAll("\r\n", "\n").replaceAll("", "").replace(/^\n+|\s+$/g, "");
  const margin = /^[ \t]*/.exec(own)?.[0] ?? "";
  return trusted(own.slice(margin.length).replaceAll(`
${margin}`, "\n"));
}
function classParts({ additions }, part) {
  return additions.flatMap((addition) => addition[part] ?? []).map(pluginCode);
}
function propertyParts({ additions }, key2, part) {
  return additions.flatMap(({ properties: properties2 = {} }) => Object.hasOwn(properties2, key2) ? properties2[key2]?.[part] ?? [] : []).map(pluginCode);
}
function classNames(scope, part) {
  return scope.additions.flatMap((addition) => addition[part] ?? []).map((name) => pluginCode(name.replace(/^\\?/, "\\")));
}
function hookMethods(scope) {
  const hook = (name, parameter, result) => {
    const body2 = lines(classParts(scope, name));
    return !isEmpty(body2) && method({
      head: code`protected function ${trusted(name)}`,
      parameters: parameter ? [code`array ${parameter}`] : [],
      returns: result ? code`array` : code`void`,
      body: paragraphs([body2, result])
    });
  };
  return paragraphs([
    ...classParts(scope, "methods"),
    hook("beforeConstruct", code`$modelData`),
    hook("afterConstruct"),
    hook("afterSerialize", code`$data`, code`return $data;`)
  ]);
}

// core/emit/php/accessors.ts
function paramTag(type, parameter, scope, style) {
  const doc = preciseType(type, scope, style);
  return doc && code`@param ${doc} ${parameter}`;
}
function asInput({ kinds, objects }, value, mayBeOther = false) {
  if (kinds & ARRAY || !objects.some(({ shape }) => shape.is === "map")) return value;
  const isOnlyMap = kinds === OBJECT && !mayBeOther && objects.every(({ shape }) => shape.is === "map");
  return isOnlyMap ? code`(object) ${value}` : code`\is_array(${value}) ? (object) ${value} : ${value}`;
}
function isHidden({ notes }, { options }) {
  return notes.writeOnly === true && options.hideWriteOnly;
}
function getter(field, scope) {
  const doc = preciseType(field.type, scope, field.style);
  return method({
    doc: docBlock(summary(field.notes), lines([annotationTags(field.notes), doc && code`@return ${doc}`])),
    head: scope.offer(`get${field.accessor}`, field.key),
    returns: nativeType(field.type, scope, field.style),
    body: paragraphs([...propertyParts(scope, field.key, "inGetter"), code`return $this->${field.name};`])
  });
}
function hookedSetter({ key: key2, quotedKey, parameter, type }, scope) {
  const [before, after] = [propertyParts(scope, key2, "beforeSet"), propertyParts(scope, key2, "afterSet")];
  if (before.length + after.length === 0) return void 0;
  const change = code`$this->changeMembers([${quotedKey} => ${asInput(type, code`$value`)}]);`;
  return paragraphs([
    lines([textOf(parameter) !== "$value" && code`$value = ${parameter};`, ...before, change, ...after]),
    code`return $this;`
  ]);
}
function accessors2(field, scope) {
  const { accessor, type, parameter, quotedKey, isRequired } = field;
  const deprecated = field.notes.deprecated && code`@deprecated`;
  const writer = (verb, action) => method({
    doc: docBlock(lines([deprecated, paramTag(type, parameter, scope)])),
    head: scope.offer(verb + accessor, field.key),
    parameters: [code`${nativeType(type, scope)} ${parameter}`],
    returns: code`static`,
    body: verb === "set" && hookedSetter(field, scope) || code`return $this->${action}([${quotedKey} => ${asInput(type, parameter)}]);`
  });
  return paragraphs([
    !isHidden(field, scope) && getter(field, scope),
    !isRequired && method({
      head: scope.offer(`has${accessor}`, field.key),
      returns: code`bool`,
      body: code`return $this->holdsMember(${quotedKey});`
    }),
    writer("with", code`copyWith`),
    !isRequired && method({
      head: scope.offer(`without${accessor}`, field.key),
      returns: code`static`,
      body: code`return $this->copyWith([${quotedKey} => ${scope.runtime("Absent")}::Value]);`
    }),
    !scope.options.immutable && !field.notes.readOnly && writer("set", code`changeMembers`)
  ]);
}
function createMethod(fields, scope) {
  const ordered2 = [...fields.filter(({ isRequired }) => isRequired), ...fields.filter(({ isRequired }) => !isRequired)];
  const parts = (field) => {
    const { type, parameter, quotedKey, isRequired } = field;
    const value = asInput(type, parameter, !isRequired);
    if (isRequired) {
      return {
        parameter: code`${nativeType(type, scope)} ${parameter}`,
        tag: paramTag(type, parameter, scope),
        entry: code`${quotedKey} => ${value}`
      };
    }
    const absent = scope.runtime("Absent");
    if (!(unconverted(type).kinds & NULL)) {
      const given = value === parameter ? value : code`(${value})`;
      return {
        parameter: code`${nativeType(type, scope, { orNull: true })} ${parameter} = null`,
        tag: paramTag(type, parameter, scope, { orNull: true }),
        entry: code`${quotedKey} => ${given} ?? ${absent}::Value`
      };
    }
    const native = trusted(textOf(nativeType(type, scope)).replace(/^\?|\|null$/, ""));
    const isMixed2 = textOf(nativeType(type, scope)) === "mixed";
    const doc = preciseType(type, scope);
    return {
      parameter: code`${isMixed2 ? code`mixed` : code`${native}|${absent}|null`} ${parameter} = ${absent}::Value`,
      tag: doc && code`@param ${doc}|${absent} ${parameter}`,
      entry: code`${quotedKey} => ${value}`
    };
  };
  const all2 = new Map(fields.map((field) => [field, parts(field)]));
  return method({
    doc: docBlock(lines(ordered2.map((field) => all2.get(field)?.tag))),
    head: code`public static function create`,
    parameters: ordered2.flatMap((field) => all2.get(field)?.parameter ?? []),
    returns: code`static`,
    body: code`return self::fromArguments(${array([...all2.values()].map(({ entry }) => entry))});`
  });
}

// core/emit/php/attributes.ts
function attribute(scope, name, argument) {
  return code`#[${scope.runtime(`Attributes\\${name}`)}${argument !== void 0 && code`(${string(argument)})`}]`;
}
function optional2(scope, group, name, applies) {
  return applies && scope.options.attributes.includes(group) && attribute(scope, name);
}
function schemaText(scope, node) {
  return node && scope.options.attributes.includes("jsonSchema") && attribute(scope, "JsonSchema", stringify(node.site.value));
}
function classAttributes(scope) {
  const { node } = scope.unit;
  return lines([
    attribute(scope, "JsonPointer", node.pointer),
    optional2(scope, "deprecated", "Deprecated", node.keywords.deprecated),
    scope.options.attributes.includes("source") && attribute(scope, "Source", node.document.label),
    schemaText(scope, node),
    ...classParts(scope, "attributes").map((text2) => code`#[${text2}]`)
  ]);
}
function propertyAttributes(field, scope) {
  return lines([
    attribute(scope, "JsonPointer", field.place.pointer),
    attribute(scope, "SchemaName", field.key),
    optional2(scope, "required", "Required", field.isRequired),
    optional2(scope, "readWriteOnly", "ReadOnlyProperty", field.notes.readOnly),
    optional2(scope, "readWriteOnly", "WriteOnlyProperty", field.notes.writeOnly),
    optional2(scope, "deprecated", "Deprecated", field.notes.deprecated),
    schemaText(scope, field.schemas.at(-1)),
    ...propertyParts(scope, field.key, "attributes").map((text2) => code`#[${text2}]`)
  ]);
}

// core/checks/filtered-rules.ts
function filteredRules({ rules }, filters) {
  const results = resultKinds(filters);
  const inputs = ~results | (filters.find(({ result }) => result)?.accepts ?? ANY);
  const about = (kinds) => rules.filter(({ on }) => on & kinds).map((rule) => ({ ...rule, on: rule.on & kinds }));
  return [about(inputs), about(results)];
}

// core/checks/forks.ts
var BUDGET = 3e3;
var ANY_MEMBER = /* @__PURE__ */ Symbol("any member");
var ANY_ITEM = /* @__PURE__ */ Symbol("any item");
function isCompound(node) {
  return node !== void 0 && !inlinePlan(subschema(node));
}
function ownDestinations({ keywords }) {
  const members4 = [keywords.additionalProperties, keywords.unevaluatedProperties];
  const items3 = [keywords.items, keywords.unevaluatedItems, keywords.contains, ...keywords.prefixItems ?? []];
  const patterns = (keywords.patternProperties ?? []).map(({ schema }) => schema);
  return [
    ...[...keywords.properties ?? []].filter(([, schema]) => isCompound(schema)).map(([key2]) => key2),
    ...[...members4, ...patterns].some(isCompound) ? [ANY_MEMBER] : [],
    ...items3.some(isCompound) ? [ANY_ITEM] : []
  ];
}
function around(start, next, budget) {
  const seen = /* @__PURE__ */ new Set([start]);
  for (const node of seen) {
    if (seen.size > budget) break;
    for (const follower of next(node)) seen.add(follower);
  }
  return seen;
}
var destinationsOf = memoized((start) => {
  const nodes = [...around(start, (node) => [...inPlaceChildren(node), ...referredBy(node)], 200)];
  return /* @__PURE__ */ new Set([...nodes.filter(isCompound), ...nodes.flatMap(ownDestinations)]);
});
function meet(routes) {
  const seen = /* @__PURE__ */ new Set();
  let hasMembers = false;
  for (const route of routes) {
    const ownMembers = [...route].some((place) => typeof place === "string");
    if (route.has(ANY_MEMBER) && hasMembers || ownMembers && seen.has(ANY_MEMBER)) return true;
    if ([...route].some((place) => seen.has(place))) return true;
    for (const place of route) seen.add(place);
    hasMembers ||= ownMembers;
  }
  return false;
}
function rivalries(nodes) {
  const branches = nodes.map((node) => subschema(node));
  const objects = ofKind(branches, OBJECT);
  const found = bestSwitch(objects);
  const forObjects = found ? [...found.cases.map((entry) => entry.branches), found.otherwise] : [objects];
  return [...forObjects, ofKind(branches, ARRAY), ofKind(branches, SCALAR2)].map(
    (group) => group.map(({ node }) => node)
  );
}
var isFork = memoized((node) => {
  const { keywords } = node;
  const together = (nodes) => new Set(nodes.filter(isDefined).flatMap((part) => [...destinationsOf(unwrap(part))]));
  const apart = (nodes) => nodes.map((part) => together([part]));
  const choices = [keywords.anyOf, keywords.oneOf].filter(isDefined);
  const singles = [...partsOf(node), keywords.not, keywords.if, ...keywords.dependentSchemas?.values() ?? []].filter(
    isDefined
  );
  const repeats = keywords.unevaluatedProperties ?? keywords.unevaluatedItems;
  if (repeats && (choices.length > 0 || keywords.if || keywords.contains)) return true;
  if (keywords.contains && isCompound(keywords.contains) && isCompound(keywords.items)) return true;
  const patterned = (keywords.patternProperties ?? []).filter(({ schema }) => isCompound(schema)).length;
  if (patterned > 1 && innerChildren(node).some((child2) => unwrap(child2) === node)) return true;
  if (choices.length + singles.length === 0) return false;
  if (choices.flatMap(rivalries).some((rivals) => rivals.length > 1 && meet(apart(rivals)))) return true;
  return meet([
    new Set(ownDestinations(node)),
    ...apart(singles),
    together([keywords.then, keywords.else]),
    ...choices.map(together)
  ]);
});
var remembersVerdicts = memoized((start) => {
  if (!isFork(start)) return false;
  const seen = /* @__PURE__ */ new Set();
  const queue = [[start, false]];
  for (const [node, isBehindReference] of queue) {
    if (isBehindReference && isFork(node)) return true;
    if (queue.length > BUDGET) return true;
    for (const child2 of [...inPlaceChildren(node), ...innerChildren(node)]) queue.push([child2, isBehindReference]);
    for (const target2 of referredBy(node)) if (!seen.has(target2) && seen.add(target2)) queue.push([target2, true]);
  }
  return false;
});

// core/checks/evaluate.ts
function compares(left, operator, right) {
  return { "<": left < right, "<=": left <= right, ">": left > right, ">=": left >= right }[operator];
}
function sizeOf(value, measure) {
  if (measure === "value") return value;
  return measure === "length" ? [...value].length : Object.keys(value).length;
}
function patternMatches({ source: source2 }, text2) {
  return new RegExp(source2, "u").test(text2);
}
var Undecided = class {
};
var MAX_DEPTH3 = 200;
var Evaluation = class {
  verdicts = /* @__PURE__ */ new Map();
  depth = 0;
  accepts(node, value) {
    return getOrCreate(
      getOrCreate(this.verdicts, node, () => /* @__PURE__ */ new Map()),
      value,
      () => {
        if (++this.depth > MAX_DEPTH3) throw new Undecided();
        const [{ kinds, rules }, kind] = [planOf(node), kindOf(value)];
        const verdict2 = (kinds & kind) !== 0 && (node.keywords.filters !== void 0 || rules.every((rule) => !(rule.on & kind) || this.follows(rule, value)));
        this.depth--;
        return verdict2;
      }
    );
  }
  follows(rule, value) {
    const fits2 = (schema, part) => !schema || this.accepts(schema.node, part);
    const entries2 = isList(value) ? [...value.entries()] : entriesOf(value);
    switch (rule.do) {
      case "assert":
        return this.holds(rule.test, value);
      case "apply":
        return fits2(rule.schema, value);
      case "keys":
        return entries2.every(([key2]) => fits2(rule.schema, key2));
      case "elements":
        return entries2.every(([index, item]) => fits2(rule.prefix[Number(index)] ?? rule.rest, item));
      case "members":
        return entriesOf(value).every(([key2, part]) => {
          const matched = rule.patterns.filter(({ pattern: pattern2 }) => patternMatches(pattern2, key2)).map(({ schema }) => schema);
          const declared2 = rule.properties.get(key2) ?? (matched.length > 0 ? void 0 : rule.additional);
          return [declared2, ...matched].every((schema) => fits2(schema, part));
        });
      case "remainder": {
        const flags = [];
        for (const test of rule.flags) flags.push(this.holds(test, value, { key: null, flags }));
        return entries2.every(
          ([key2, part]) => this.holds(rule.isEvaluated, part, { key: key2, flags }) || fits2(rule.schema, part)
        );
      }
    }
  }
  holds(test, value, loop) {
    const holds = (part) => this.holds(part, value, loop);
    switch (test.is) {
      case "constant":
        return test.value;
      case "kind":
        return (kindOf(value) & test.kinds) !== 0;
      case "compare":
        return compares(sizeOf(value, test.measure), test.operator, test.limit);
      case "multiple":
        return isMultipleOf(value, test.divisor);
      case "match":
        return patternMatches(test.pattern, value);
      case "format":
        return mayHaveFormat(test.name, value);
      case "among":
        return test.values.includes(value) || test.values.map(canonical).includes(canonical(value));
      case "custom":
        return true;
      case "unique":
        return new Set(value.map(canonical)).size === value.length;
      case "has":
        return member(value, test.key) !== void 0;
      case "valid":
        return this.accepts(test.schema.node, value);
      case "contains": {
        const { length } = value.filter((item) => this.accepts(test.schema.node, item));
        return length >= test.min && length <= (test.max ?? length);
      }
      case "not":
        return !holds(test.test);
      case "all":
        return test.tests.every(holds);
      case "any":
        return test.tests.some(holds);
      case "one":
        return test.tests.filter(holds).length === 1;
      case "if":
        return holds(holds(test.condition) ? test.then : test.else);
      case "tagged":
        return holds(
          test.cases.find(({ tags }) => tags.includes(member(value, test.key)))?.test ?? test.otherwise
        );
      case "place":
        return this.holds(test.test, loop?.key ?? null);
      case "flag":
        return loop?.flags[test.index] ?? false;
    }
  }
};
var DATE = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
var TIME = String.raw`([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(z|[+-]([01]\d|2[0-3]):[0-5]\d)`;
function mayHaveFormat(name, text2) {
  return name !== "date" && name !== "date-time" || new RegExp(`^${DATE}${name === "date" ? "" : `t${TIME}`}$`, "i").test(text2);
}
function accepts(node, value) {
  try {
    return new Evaluation().accepts(node, value);
  } catch (error) {
    if (error instanceof Undecided || error instanceof SyntaxError) return void 0;
    throw error;
  }
}

// core/checks/contradictions.ts
var HARMLESS = /* @__PURE__ */ new Set(["type", "nullable", "format", "pattern", "items"]);
function claim({ document, pointer }, keyword, text2) {
  return { document, pointer: appendPointer(pointer, keyword), text: text2 };
}
function isDeliberate({ keywords }) {
  return keywords.never === true || keywords.not !== void 0 && constraintNames(unwrap(keywords.not).keywords).length === 0;
}
function typeClaim(node) {
  return claim(node, "type", `the type ${typeNames(node.keywords.type ?? ANY).join(" or ")}`);
}
function typeClash(parts) {
  const typed = parts.filter(({ keywords }) => keywords.type !== void 0);
  let kinds = ANY;
  for (const [index, part] of typed.entries()) {
    const own = part.keywords.type ?? ANY;
    const rival = typed.slice(0, kinds & own ? 0 : index).find(({ keywords }) => !((keywords.type ?? ANY) & own));
    if (!(kinds & own)) return [typeClaim(part), typeClaim(rival ?? typed[index - 1] ?? part)];
    kinds &= own;
  }
  return void 0;
}
function valueClash(parts) {
  const lister = parts.find(({ keywords }) => keywords.enum?.length || keywords.const !== void 0);
  if (!lister) return void 0;
  const { const: only2, enum: listed = [] } = lister.keywords;
  const values = only2 === void 0 ? listed : [only2];
  const rival = parts.find((part) => values.every((value) => accepts(part, value) === false));
  if (!rival) return void 0;
  const own = claim(
    lister,
    only2 === void 0 ? "enum" : "const",
    only2 === void 0 ? `every value of "enum"` : preview(only2)
  );
  const isByType = values.every((value) => !(kindOf(value) & (rival.keywords.type ?? ANY)));
  const { const: other, enum: others } = rival.keywords;
  if (isByType) return [own, typeClaim(rival)];
  if (rival !== lister && other !== void 0) return [own, claim(rival, "const", preview(other))];
  return [
    own,
    rival !== lister && others ? claim(rival, "enum", 'the "enum"') : { document: rival.document, pointer: rival.pointer, text: "the rules" }
  ];
}
function boundClash(parts, measure, kinds) {
  const bounds2 = parts.flatMap(
    (part) => BOUNDS.flatMap(([name, measured, operator]) => {
      const limit = measured === measure ? part.keywords[name] : void 0;
      return limit === void 0 ? [] : [{ operator, limit, claim: claim(part, name, `"${name}": ${limit}`) }];
    })
  );
  const next = (limit) => typeof limit === "bigint" ? limit + 1n : Math.floor(limit) + 1;
  for (const low of bounds2.filter(({ operator }) => operator[0] === ">")) {
    const isWhole2 = !(kinds & FRACTION);
    const least = !isWhole2 ? low.limit : low.operator === ">" || !isInteger(low.limit) ? next(low.limit) : low.limit;
    const isOpen2 = !isWhole2 && low.operator === ">";
    const high = bounds2.find(
      ({ operator, limit }) => operator[0] === "<" && (isOpen2 || operator === "<" ? least >= limit : least > limit)
    );
    if (high) return [low.claim, high.claim];
  }
  return void 0;
}
function forbids({ keywords }, key2) {
  return keywords.additionalProperties?.keywords.never === true && !keywords.properties?.has(key2) && !keywords.patternProperties?.some(({ pattern: pattern2 }) => patternMatches(pattern2, key2));
}
function closingClaim(node) {
  return claim(node, "additionalProperties", '"additionalProperties": false');
}
function requiredClash(parts) {
  const closed2 = parts.filter(({ keywords }) => keywords.additionalProperties?.keywords.never);
  for (const part of closed2.length > 0 ? parts : []) {
    for (const key2 of part.keywords.required ?? []) {
      const rival = closed2.find((other) => forbids(other, key2));
      if (rival) return [claim(part, "required", `the required property ${preview(key2)}`), closingClaim(rival)];
    }
  }
  return void 0;
}
function contradiction(subject, [first, second], hint = "Change one of the two.") {
  return {
    category: "contradiction",
    message: `No value can satisfy ${subject}: ${first.text} conflicts with ${second.text} at ${describePlace(second)}.`,
    hint,
    at: { document: first.document, pointer: first.pointer }
  };
}
function isWrittenIn(part, node) {
  return part.document === node.document && isWithin(part.pointer, node.pointer);
}
function futileExtension(node) {
  const parts = conjunctsOf(node);
  const parents = parts.filter(
    (part) => part.keywords.additionalProperties?.keywords.never && !isWrittenIn(part, node)
  );
  for (const part of parents.length > 0 ? parts.filter((own) => isWrittenIn(own, node)) : []) {
    for (const [key2, { document, pointer, keywords }] of part.keywords.properties ?? []) {
      const rival = keywords.never ? void 0 : parents.find((parent) => forbids(parent, key2));
      if (!rival) continue;
      const hint = 'Take "additionalProperties" off the schema that this one extends.';
      return contradiction(
        `the property ${preview(key2)}`,
        [{ document, pointer, text: "its declaration" }, closingClaim(rival)],
        hint
      );
    }
  }
  return void 0;
}
function contradictionIn(node, subject) {
  const parts = conjunctsOf(node);
  if (parts.length === 1 && constraintNames(node.keywords).every((name) => HARMLESS.has(name))) return void 0;
  if (parts.some((part) => isDeliberate(part) || part.keywords.nullable)) return void 0;
  let { kinds } = factsOf(node);
  const clashes = kinds === NONE ? [typeClash(parts) ?? valueClash(parts)] : [valueClash(parts)];
  if (clashes[0]) kinds = NONE;
  const ruleOut = (ruled, clash2) => {
    if (clash2) kinds &= ~ruled;
    clashes.push(clash2);
  };
  for (const [measure, measured] of Object.entries(MEASURED)) {
    if (kinds & measured) ruleOut(measured, boundClash(parts, measure, kinds & measured));
  }
  if (kinds & OBJECT) ruleOut(OBJECT, requiredClash(parts));
  const clash = kinds === NONE ? clashes.find(isDefined) : void 0;
  if (!clash) return void 0;
  return contradiction(
    subject ?? (isWrittenIn(clash[0], node) ? "this schema" : `the schema at ${describePlace(node)}`),
    clash
  );
}

// core/model/words.ts
var SYMBOLS = {
  "*": "Asterisk",
  "+": "Plus",
  "-": "Minus",
  _: "Underscore",
  ".": "Dot",
  "/": "Slash",
  "@": "At",
  "#": "Hash",
  $: "Dollar",
  "=": "Equals",
  "<": "Less",
  ">": "Greater",
  "!": "Not",
  "&": "And",
  "|": "Or",
  "?": "Question",
  "%": "Percent",
  ":": "Colon",
  " ": "Space"
};
function wordsOf(text2) {
  return text2.normalize("NFC").match(/[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*/gu) ?? [];
}
function capitalize(word) {
  const [first = ""] = word;
  const rest = word.slice(first.length);
  return first.toUpperCase() + (word === word.toUpperCase() ? rest.toLowerCase() : rest);
}
function spellOut(text2) {
  const names = [...text2].slice(0, 8).map((symbol2) => SYMBOLS[symbol2] ?? `U${symbol2.codePointAt(0)?.toString(16).toUpperCase()}`);
  return names.join("") || "Empty";
}
function pascalCase(text2) {
  if (/^[a-z]+(_[a-z]+)*$/.test(text2)) return text2.split("_").map(capitalize).join("");
  const words = wordsOf(text2).flatMap((word) => word.split(new RegExp("(?<=\\p{Ll}\\p{Nd}*)(?=\\p{Lu})", "u")));
  if (words.length === 0) return spellOut(text2);
  return (/^[+-]\d/.test(text2) ? spellOut(text2.slice(0, 1)) : "") + words.map(capitalize).join("");
}
function typeName(text2) {
  return /^[A-Z][A-Za-z\d]*$/.test(text2) ? text2 : pascalCase(text2);
}
function lowerFirst(name) {
  const [first = ""] = name;
  return first.toLowerCase() + name.slice(first.length);
}
function constantCase(name) {
  return name.replace(new RegExp("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})", "gu"), "_").toUpperCase();
}
var NamePool = class {
  taken = /* @__PURE__ */ new Set();
  nextNumbers = /* @__PURE__ */ new Map();
  fold;
  formsOf;
  /** `formsOf` gives all the identifiers that are made from a name. */
  constructor(reserved = [], formsOf2 = (name) => [name], isCaseSensitive = false) {
    this.fold = isCaseSensitive ? (name) => name : (name) => name.toLowerCase();
    for (const name of reserved) this.taken.add(this.fold(name));
    this.formsOf = formsOf2;
  }
  tryClaim(name) {
    const forms = this.formsOf(name).map(this.fold);
    if (forms.some((form) => this.taken.has(form))) return false;
    for (const form of forms) this.taken.add(form);
    return true;
  }
  claim(name) {
    if (this.tryClaim(name)) return name;
    const stem = /\d$/.test(name) ? `${name}No` : name;
    let number2 = this.nextNumbers.get(name) ?? 2;
    while (!this.tryClaim(stem + number2)) number2++;
    this.nextNumbers.set(name, number2 + 1);
    return stem + number2;
  }
  /** Earlier wishes win, and no number takes a name that a later wish has by right. */
  claimAll(wishes) {
    return wishes.map((wish) => this.tryClaim(wish)).map((isFree, index) => isFree ? wishes[index] ?? "" : this.claim(wishes[index] ?? ""));
  }
};
function memberNames(keys, pool) {
  const rank = (key2) => new RegExp("^\\p{Ll}[\\p{L}\\p{Nd}]*$", "u").test(key2) ? 0 : /^[\p{L}\p{Nd}]/u.test(key2) ? 1 : 2;
  const ordered2 = keys.toSorted((left, right) => rank(left) - rank(right));
  const names = pool.claimAll(ordered2.map(pascalCase));
  return new Map(ordered2.map((key2, index) => [key2, names[index] ?? ""]));
}

// core/model/enums.ts
function givenNames({ site, keywords }) {
  const listed = member(site.value, "x-enum-varnames") ?? member(site.value, "x-enumNames");
  const byPosition = (isList(listed) ? listed : []).map((name, index) => [
    String(name),
    keywords.enum?.[index] ?? null
  ]);
  return new Map(
    [...byPosition, ...entriesOf(member(site.value, "enum-map"))].map(([name, value]) => [canonical(value), name])
  );
}
var enumerationOf = memoized((node) => {
  const values = uniqueBy(
    (factsOf(node).values ?? []).filter((value) => value !== null),
    canonical
  );
  const given = givenNames(node);
  const wishes = values.map((value) => {
    const name = given.get(canonical(value));
    const word = name !== void 0 && new RegExp("^\\p{L}[\\p{L}\\p{Nd}_]*$", "u").test(name) ? name : pascalCase(name ?? String(value));
    return new RegExp("^\\p{N}", "u").test(word) ? `Value${word}` : word.toLowerCase() === "class" ? `${word}Value` : word;
  });
  const names = new NamePool().claimAll(wishes);
  const kinds = unionOf(values.map(kindOf));
  return {
    cases: values.map((value, index) => ({ name: names[index] ?? "", value })),
    kinds,
    isBacked: kinds === STRING || kinds === INTEGER
  };
});

// core/model/annotations.ts
function annotator(schemas, name) {
  for (const schema of schemas.toReversed()) {
    const found = schema.keywords[name] !== void 0 ? schema : conjunctsOf(schema).findLast(({ keywords }) => keywords[name] !== void 0);
    if (found) return found;
  }
  return void 0;
}
function annotationsOf(schemas) {
  const [only2, other] = schemas;
  if (only2 && !other && partsOf(only2).length === 0) return only2.keywords;
  const names = ["title", "description", "examples", "deprecated", "readOnly", "writeOnly"];
  return Object.fromEntries(names.map((name) => [name, annotator(schemas, name)?.keywords[name]]));
}

// core/model/declarations.ts
var declarationsOf = memoized((node) => {
  const always = /* @__PURE__ */ new Map();
  const sometimes = /* @__PURE__ */ new Map();
  const parts = conjunctsOf(node);
  for (const part of parts) {
    for (const [key2, schema] of part.keywords.properties ?? []) getOrCreate(always, key2, () => []).push(schema);
  }
  for (const part of parts) {
    for (const choice2 of choicesOf(part, OBJECT)) {
      if (choice2.by === "discriminator" && part === node && node.options.unions === "classes") continue;
      const keys = new Set(
        choice2.options.flatMap(({ schema }) => schema ? [...declarationsOf(schema.node).keys] : [])
      );
      for (const key2 of keys) getOrCreate(sometimes, key2, () => []).push(choice2);
    }
  }
  return { keys: /* @__PURE__ */ new Set([...always.keys(), ...sometimes.keys()]), always, sometimes };
});
function unnamedSchemas(node, key2) {
  return conjunctsOf(node).flatMap(({ keywords }) => {
    const matched = (keywords.patternProperties ?? []).filter(({ pattern: pattern2 }) => patternMatches(pattern2, key2));
    if (matched.length > 0 || keywords.properties?.has(key2)) return matched.map(({ schema }) => schema);
    return [keywords.additionalProperties].filter(isDefined);
  });
}
var MAX_STEPS = 300;
function branchCases(start, key2) {
  let steps2 = 0;
  const inOption = (node, when2) => {
    if (!node || ++steps2 > MAX_STEPS) return { cases: [], isExhaustive: false };
    const declared2 = declarationsOf(node).always.get(key2);
    if (declared2) return { cases: [{ when: when2, schemas: declared2 }], isExhaustive: true };
    const inner = inChoices(node, when2);
    const schemas = inner.isExhaustive ? [] : unnamedSchemas(node, key2);
    return schemas.length > 0 ? { cases: [...inner.cases, { when: when2, schemas }], isExhaustive: true } : inner;
  };
  const inChoices = (node, outer) => {
    const results = (declarationsOf(node).sometimes.get(key2) ?? []).map(({ options }) => {
      const parts = options.map(({ schema, when: when2 }) => inOption(schema?.node, all([outer, when2])));
      return {
        cases: parts.flatMap(({ cases }) => cases),
        isExhaustive: parts.every(({ isExhaustive }) => isExhaustive)
      };
    });
    const exhaustive = results.find(({ isExhaustive }) => isExhaustive);
    return exhaustive ?? { cases: results.flatMap(({ cases }) => cases), isExhaustive: false };
  };
  return inChoices(start, ALWAYS);
}

// core/model/properties.ts
function leavesTypeOpen({ kinds, lists, objects }) {
  const compound = [...lists, ...objects];
  return compound.length > 0 && isOpen(compound) && (kinds === ANY || compound.length === 1);
}
function casesFor(always, branches) {
  const general = { when: ALWAYS, schema: conjunction(always) };
  if (!leavesTypeOpen(typeOf(general.schema))) return [general];
  const cases = branches.cases.map(({ when: when2, schemas }) => ({ when: when2, schema: conjunction([...always, ...schemas]) }));
  return branches.isExhaustive ? cases : [...cases, general];
}
function describe(node, key2, isRequired) {
  const declarations = declarationsOf(node);
  const declared2 = declarations.always.get(key2) ?? [];
  const always = declared2.length > 0 ? declared2 : unnamedSchemas(node, key2);
  const branches = branchCases(node, key2);
  const cases = casesFor(always, branches);
  const general = conjunction(always);
  const problems = [
    declared2.length > 0 && general ? contradictionIn(general, `the property ${preview(key2)}`) : void 0
  ];
  const defaultFrom = (schemas2, when2) => {
    const source2 = annotator(schemas2, "default");
    const value = source2?.keywords.default;
    if (!source2 || value === void 0) return void 0;
    const fits2 = (schema) => !schema || accepts(schema, value) === true;
    if (!schemas2.every(fits2)) {
      const message = `The default ${preview(value)} does not satisfy its schema, so it is dropped.`;
      problems.push({
        category: "suspicious",
        message,
        at: { document: source2.document, pointer: `${source2.pointer}/default` }
      });
      return void 0;
    }
    const home = cases.find((candidate) => fits2(candidate.schema));
    return home && !isRequired ? { when: when2, value, type: typeOf(home.schema) } : void 0;
  };
  const defaults = branches.cases.map(({ schemas: schemas2, when: when2 }) => defaultFrom(schemas2, when2));
  const last = branches.isExhaustive && defaults.every(isDefined) ? defaults.pop() : void 0;
  const overall = defaultFrom(declared2, ALWAYS);
  defaults.push(last ? { ...last, when: ALWAYS } : overall);
  const schemas = declared2.length > 0 ? declared2 : branches.cases.flatMap((branch) => branch.schemas).filter(({ site }) => site.key === key2).slice(0, 1);
  const full = typeOfCases(cases);
  const isNullImplied = declared2.some(isNullImplicit);
  const isEmptyByDefault = node.options.defaultArraysToEmptyArray && !isRequired && (full.kinds & ~NULL) === ARRAY;
  const dropsNull = isNullImplied && (isRequired || isEmptyByDefault);
  let type = dropsNull ? withoutNull(full) : full;
  if (isEmptyByDefault && !defaults.at(-1)) {
    type = {
      ...type,
      lists: type.lists.map(({ when: when2, shape }) => ({
        when: when2,
        shape: shape.minItems > 0 ? { ...shape, minItems: 0 } : shape
      }))
    };
    defaults.push({ when: ALWAYS, value: [], type });
  }
  return {
    notes: annotationsOf(schemas),
    key: key2,
    place: schemas.at(-1) ?? { document: node.document, pointer: `${node.pointer}/required` },
    schemas,
    type,
    skipsNull: dropsNull && !isRequired,
    isRequired,
    defaults: defaults.filter(isDefined),
    problems: problems.filter(isDefined)
  };
}
var describedProperties = memoized((node) => {
  const { required: required2 } = objectFactsOf(node);
  return [.../* @__PURE__ */ new Set([...declarationsOf(node).keys, ...required2])].map((key2) => describe(node, key2, required2.has(key2)));
});
function classesBuiltBy({ value, type }) {
  return isScalar(value) ? [] : classesIn(type);
}
function leadsBackTo(node, start) {
  const next = (from) => describedProperties(from).flatMap(({ defaults }) => defaults.flatMap(classesBuiltBy));
  const isEmptyList = Array.isArray(start.value) && start.value.length === 0;
  return !isEmptyList && reachable(classesBuiltBy(start), next).includes(node);
}
var classModelOf = memoized((node) => {
  const described2 = describedProperties(node);
  return {
    properties: described2.filter(({ type }) => type.kinds !== NONE).map((property) => {
      const defaults = property.defaults.filter((entry) => !leadsBackTo(node, entry));
      return defaults.length === property.defaults.length ? property : { ...property, defaults };
    }),
    problems: described2.flatMap(({ problems }) => problems)
  };
});
function mayBeAbsent({ isRequired, defaults }) {
  return !isRequired && !defaults.some(({ when: when2 }) => when2 === ALWAYS);
}

// core/model/units.ts
function isBareObject(node) {
  return kindsOf(node) === OBJECT && objectVariantsOf(node).every(({ shape }) => shape.is === "map");
}
function describeUnit(node, isRoot2) {
  const isBare = isRoot2 && isBareObject(node);
  const model = isBare || hasOwnClass(node) ? classModelOf(node) : void 0;
  const type = isBare ? { ...typeOf(node), objects: only({ is: "class", node }), node: void 0 } : typeOf(node);
  const { cases } = model ? mapShapeOf(node) : OPEN_MAP;
  const undeclared = typeOfCases(cases);
  const types = [type, undeclared, ...(model?.properties ?? []).map((property) => property.type)];
  const contradiction2 = isRoot2 || model ? contradictionIn(node) ?? futileExtension(node) : void 0;
  return {
    node,
    isRoot: isRoot2,
    type,
    properties: model?.properties,
    enumeration: type.conversions.enums.includes(node) ? enumerationOf(node) : void 0,
    undeclared,
    additional: { ...undeclared, ...typeOf(cases.at(-1)?.schema).kinds === NONE && { kinds: NONE } },
    classes: new Set(types.flatMap(classesIn)),
    problems: [contradiction2, ...model?.problems ?? []].filter(isDefined)
  };
}
var MAX_COPIED_SCHEMAS = 8;
var MAX_COPIED_VALUES = 12;
var isSmall = memoized((start) => {
  const nodes = reachable([start], (node) => [...inPlaceChildren(node), ...innerChildren(node)]);
  const isPlain = (node) => !node.keywords.properties?.size && (node.keywords.enum?.length ?? 0) <= MAX_COPIED_VALUES && referredBy(node).every((target2) => inlinePlan({ node: unwrap(target2), isReferenced: true }));
  return nodes.length <= MAX_COPIED_SCHEMAS && nodes.every(isPlain) && !hasOwnClass(start);
});
function livesApart({ node, isReferenced }, unit) {
  return unit.classes.has(node) || isReferenced && !isBase(node) && !isSmall(node);
}

// core/emit/expression.ts
function atom(yes, no = code`!${yes}`) {
  return { yes, no };
}
var OPPOSITES = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "===": "!==", "!==": "===" };
function comparison(left, operator, right) {
  return atom(code`${left} ${trusted(operator)} ${right}`, code`${left} ${trusted(OPPOSITES[operator])} ${right}`);
}
var TRUE = atom(code`true`, code`false`);
var FALSE = atom(code`false`, code`true`);
function negate(condition) {
  if (condition === TRUE || condition === FALSE) return condition === TRUE ? FALSE : TRUE;
  if (!condition.operator) return atom(condition.no, condition.yes);
  return { operator: condition.operator === "&&" ? "||" : "&&", parts: condition.parts.map(negate) };
}
function junction2(operator, given, neutral) {
  const parts = [];
  for (const part of given) {
    if (part.operator === operator) for (const inner of part.parts) parts.push(inner);
    else if (part !== neutral) parts.push(part);
  }
  if (parts.includes(negate(neutral))) return negate(neutral);
  return parts.length > 1 ? { operator, parts } : parts[0] ?? neutral;
}
function and(...parts) {
  return junction2("&&", parts, TRUE);
}
function or(...parts) {
  return junction2("||", parts, FALSE);
}
var WIDTH2 = 92;
function operand(condition) {
  return condition.operator ? parenthesized(print(condition)) : condition.yes;
}
function parenthesized(inner) {
  if (fits(inner, WIDTH2)) return code`(${inner})`;
  return code`
    (
        ${inner}
    )`;
}
function print(condition) {
  if (!condition.operator) return condition.yes;
  const texts = condition.parts.map((part) => textOf(operand(part)));
  const flat2 = trusted(texts.join(` ${condition.operator} `));
  return fits(flat2, WIDTH2) ? flat2 : trusted(texts.join(`
${condition.operator} `));
}
function ternary(condition, yes, no) {
  const flat2 = code`${print(condition)} ? ${yes} : ${no}`;
  if (fits(flat2, WIDTH2)) return flat2;
  return code`
    ${operand(condition)}
        ? ${yes}
        : ${no}`;
}
function ifThen(condition, body2) {
  if (condition === TRUE || condition === FALSE) return condition === TRUE ? body2 : code``;
  return code`
    if ${parenthesized(print(condition))} {
        ${body2}
    }`;
}

// core/emit/reporting.ts
var RUNTIME_TYPES = {
  string: "string",
  number: "float",
  integer: "int",
  boolean: "bool",
  array: "array",
  object: "object",
  null: "null"
};
function reportedTypes(kinds) {
  return typeNames(kinds).map((name) => RUNTIME_TYPES[name]);
}
function stopIf(fails, goesOn) {
  return ifThen(goesOn ? and(fails, negate(atom(goesOn))) : fails, code`return false;`);
}
var Reporter = class {
  syntax;
  constructor(syntax) {
    this.syntax = syntax;
  }
  here({ pointer }) {
    const { report: report2, safely } = this.syntax;
    return { calls: code`${report2}${safely}`, report: report2, pointer };
  }
  /** For the rules of a schema that are written where it is used. */
  under(from, { pointer }) {
    return pointer === from.pointer ? from : { ...from, calls: code`${from.calls}in(${this.syntax.string(pointer)})${this.syntax.surely}` };
  }
  property(node, key2, name) {
    return this.into(code`property(${name})`, node, "properties", key2);
  }
  patterned(node, pattern2, key2) {
    return this.into(code`patternProperty(${key2}, ${this.syntax.string(pattern2)})`, node, "patternProperties", pattern2);
  }
  additional(node, key2) {
    return this.into(code`additionalProperty(${key2})`, node, "additionalProperties");
  }
  name(node, key2) {
    return this.into(code`propertyName(${key2})`, node, "propertyNames");
  }
  tupleItem(node, { prefixKeyword }, index) {
    return this.into(code`tupleItem(${index}${this.unless("prefixItems", prefixKeyword)})`, node, prefixKeyword, index);
  }
  restItem(node, { prefix, restKeyword }, index) {
    const isPlainList = prefix.length === 0 && restKeyword === "items";
    return this.into(
      isPlainList ? code`item(${index})` : code`additionalItem(${index}${this.unless("additionalItems", restKeyword)})`,
      node,
      restKeyword
    );
  }
  remaining(node, keyword, key2) {
    const method2 = keyword === "unevaluatedItems" ? code`item` : code`additionalProperty`;
    return this.into(code`${method2}(${key2}, ${this.syntax.string(keyword)})`, node, keyword);
  }
  wrongKind({ kinds }, { calls }) {
    return kinds === NONE ? code`${calls}denied()` : this.syntax.call(code`${calls}type`, ...reportedTypes(kinds).map(this.syntax.string));
  }
  /** A schema for the report to explain: null if it asks nothing, the name of a type if it asks only that. */
  explainer(schema, asFunction) {
    const plan = schema && !schema.isReferenced ? inlinePlan(schema) : void 0;
    if (!schema || plan?.rules.length === 0 && plan.kinds === ANY) return code`null`;
    const type = plan?.rules.length === 0 ? sole(reportedTypes(plan.kinds)) : void 0;
    return type ? this.syntax.string(type) : asFunction(schema);
  }
  unless(usual, keyword) {
    return keyword !== usual && code`, ${this.syntax.string(keyword)}`;
  }
  into(step, node, ...route) {
    const report2 = code`${this.syntax.report}${this.syntax.safely}${step}`;
    return { calls: code`${report2}${this.syntax.surely}`, report: report2, pointer: appendPointer(node.pointer, ...route) };
  }
};

// core/emit/php/unicode-properties.ts
var CATEGORIES = new Map(
  `Letter:L Cased_Letter:L& LC:L& Uppercase_Letter:Lu Lowercase_Letter:Ll Titlecase_Letter:Lt Modifier_Letter:Lm
  Other_Letter:Lo Mark:M Combining_Mark:M Nonspacing_Mark:Mn Spacing_Mark:Mc Enclosing_Mark:Me Number:N
  Decimal_Number:Nd digit:Nd Letter_Number:Nl Other_Number:No Punctuation:P punct:P Connector_Punctuation:Pc
  Dash_Punctuation:Pd Open_Punctuation:Ps Close_Punctuation:Pe Initial_Punctuation:Pi Final_Punctuation:Pf
  Other_Punctuation:Po Symbol:S Math_Symbol:Sm Currency_Symbol:Sc Modifier_Symbol:Sk Other_Symbol:So Separator:Z
  Space_Separator:Zs Line_Separator:Zl Paragraph_Separator:Zp Other:C Control:Cc cntrl:Cc Format:Cf Surrogate:Cs
  Private_Use:Co Unassigned:Cn`.split(/\s+/).map((pair) => pair.split(":"))
);
function unicodeProperty(key2, value, isNegated) {
  const escaped2 = (name, negate2 = isNegated) => `\\${negate2 ? "P" : "p"}{${name}}`;
  if (value !== null)
    return escaped2(key2 === "General_Category" || key2 === "gc" ? CATEGORIES.get(value) ?? value : value);
  if (key2 === "ASCII") return isNegated ? String.raw`\x{80}-\x{10FFFF}` : String.raw`\x00-\x7F`;
  if (key2 === "Any") return isNegated ? "" : String.raw`\x00-\x{10FFFF}`;
  return key2 === "Assigned" ? escaped2("Cn", !isNegated) : escaped2(key2);
}

// core/emit/php/pcre-characters.ts
var MAX_POINT = 1114111;
var SETS = {
  digit: ["0-9", String.raw`\x00-\x2F\x3A-\x{10FFFF}`],
  word: ["A-Za-z0-9_", String.raw`\x00-\x2F\x3A-\x40\x5B-\x5E\x60\x7B-\x{10FFFF}`],
  space: [
    String.raw`\t-\r\p{Zs}\x{2028}\x{2029}\x{FEFF}`,
    String.raw`\x00-\x08\x0E-\x1F\x21-\x9F\xA1-\x{167F}\x{1681}-\x{1FFF}\x{200B}-\x{2027}\x{202A}-\x{202E}` + String.raw`\x{2030}-\x{205E}\x{2060}-\x{2FFF}\x{3001}-\x{FEFE}\x{FF00}-\x{10FFFF}`
  ]
};
var WORD2 = `[${SETS.word[0]}]`;
var ANYTHING = "(?s:.)";
var NOTHING = "(?:(?!))";
function isSurrogate(point) {
  return point >= 55296 && point <= 57343;
}
function escaped(point, special) {
  if (point < 32 || point > 126) return `\\x{${point.toString(16).toUpperCase()}}`;
  const char = String.fromCharCode(point);
  return special.test(char) ? `\\${char}` : char;
}
function bracketed2(content, isNegated) {
  if (content === "") return isNegated ? ANYTHING : NOTHING;
  return `[${isNegated ? "^" : ""}${content.replace(/^([:.=])(?=.*\1$)/, "\\$1")}]`;
}
function setContent(set) {
  return set.kind === "property" ? unicodeProperty(set.key, set.value, set.negate) : SETS[set.kind][set.negate ? 1 : 0];
}
function rangeContent([first, last]) {
  const member2 = (point) => escaped(point, /[\\\][^/-]/);
  const [min, max] = [isSurrogate(first) ? 57344 : first, isSurrogate(last) ? 55295 : last];
  if (min > max) return "";
  return min === max ? member2(min) : `${member2(min)}-${member2(max)}`;
}
function rangesOf(element) {
  if (element.type === "Character") return [[element.value, element.value]];
  return element.type === "CharacterClassRange" ? [[element.min.value, element.max.value]] : [];
}
function classContent(element) {
  return element.type === "CharacterSet" ? setContent(element) : rangesOf(element).map(rangeContent).join("");
}
function complementOf(ranges) {
  const gaps = [];
  let next = 0;
  for (const [min, max] of ranges.toSorted(([left], [right]) => left - right)) {
    if (min > next) gaps.push([next, min - 1]);
    next = Math.max(next, max + 1);
  }
  return next > MAX_POINT ? gaps : [...gaps, [next, MAX_POINT]];
}
function isMiscompiled(ranges) {
  const has2 = (point) => ranges.some(([min, max]) => min <= point && point <= max);
  return has2(255) && has2(256) && ranges.filter(([, max]) => max > 32767).length >= 4;
}
function literal2(point) {
  return isSurrogate(point) ? NOTHING : escaped(point, /[\\^$.|?*+()[\]{}/]/);
}
function characterSet(set) {
  if (set.kind === "any") return String.raw`[^\n\r\x{2028}\x{2029}]`;
  return set.kind === "property" ? bracketed2(setContent(set), false) : bracketed2(SETS[set.kind][0], set.negate);
}
function characterClass({ elements: elements3, negate: negate2 }) {
  const ranges = elements3.flatMap(rangesOf);
  if (!isMiscompiled(ranges)) return bracketed2(elements3.map(classContent).join(""), negate2);
  const inverted = bracketed2(complementOf(ranges).map(rangeContent).join(""), !negate2);
  const sets = elements3.map((element) => element.type === "CharacterSet" ? setContent(element) : "").join("");
  if (sets === "") return inverted;
  return negate2 ? `(?:(?!${bracketed2(sets, false)})${inverted})` : `(?>${bracketed2(sets, false)}|${inverted})`;
}

// core/emit/php/pcre.ts
var MAX_REPEAT = 65535;
var MAX_UNROLLED_SIZE = 2e3;
var BLOCK = 32;
function fixedLength(node) {
  switch (node.type) {
    case "Assertion":
      return 0;
    case "Backreference":
      return void 0;
    case "Quantifier":
      return node.min === node.max && node.min < 100 ? (fixedLength(node.element) ?? Number.NaN) * node.min || void 0 : void 0;
    case "Alternative": {
      const length = node.elements.reduce((sum, element) => sum + (fixedLength(element) ?? Number.NaN), 0);
      return Number.isNaN(length) ? void 0 : length;
    }
    case "Group":
    case "CapturingGroup": {
      const lengths = new Set(node.alternatives.map(fixedLength));
      return lengths.size === 1 ? [...lengths][0] : void 0;
    }
    default:
      return 1;
  }
}
var Printer = class {
  captures = /* @__PURE__ */ new Map();
  definitions = [];
  names = 0;
  print(tree) {
    visitRegExpAST(tree, {
      onBackreferenceEnter: ({ resolved }) => {
        for (const group of [resolved].flat()) this.captures.set(group, `g${group.start}`);
      }
    });
    const body2 = this.alternatives(tree.alternatives);
    return this.definitions.length === 0 ? body2 : `(?:${body2})(?(DEFINE)${this.definitions.join("")})`;
  }
  alternatives(list) {
    return list.map(({ elements: elements3 }) => elements3.map((element) => this.element(element)).join("")).join("|");
  }
  element(node) {
    switch (node.type) {
      case "Character":
        return literal2(node.value);
      case "CharacterSet":
        return characterSet(node);
      case "CharacterClass":
        return characterClass(node);
      case "Group":
      case "CapturingGroup": {
        const name = this.captures.get(node);
        return `(?${name ? `<${name}>` : ":"}${this.alternatives(node.alternatives)})`;
      }
      case "Backreference": {
        const [group] = [node.resolved].flat();
        const name = group && group.end <= node.start ? this.captures.get(group) : void 0;
        return name ? `(?(<${name}>)\\k<${name}>)` : "(?:)";
      }
      case "Quantifier":
        return this.quantifier(node);
      case "Assertion":
        return this.assertion(node);
      default:
        return NOTHING;
    }
  }
  define(body2) {
    const name = `d${++this.names}`;
    this.definitions.push(`(?<${name}>${body2})`);
    return `(?:(?&${name}))`;
  }
  quantifier({ element, min, max, greedy }) {
    const body2 = this.element(element);
    const copies = max === Infinity ? min : max;
    const canBeCalled = body2.startsWith("(") && !body2.includes("(?<g");
    if (copies > MAX_REPEAT || canBeCalled && copies > BLOCK && copies * body2.length > MAX_UNROLLED_SIZE) {
      const unit = this.define(body2);
      return `(?:${this.exactly(unit, min)}${max === Infinity ? `${unit}*` : this.upTo(unit, max - min)})`;
    }
    if (min === max) return `${body2}{${min}}`;
    const short = max === Infinity ? ["*", "+"][min] : max === 1 ? "?" : void 0;
    return `${body2}${short ?? `{${min},${max === Infinity ? "" : max}}`}${greedy ? "" : "?"}`;
  }
  exactly(unit, count2) {
    if (count2 <= BLOCK) return count2 === 0 ? "" : `${unit}{${count2}}`;
    return this.exactly(this.define(`${unit}{${BLOCK}}`), Math.floor(count2 / BLOCK)) + this.exactly(unit, count2 % BLOCK);
  }
  /** Either fewer than all blocks and then any rest, or all blocks and then what is left. */
  upTo(unit, count2) {
    if (count2 <= BLOCK) return count2 === 0 ? "" : `${unit}{0,${count2}}`;
    const [block2, blocks] = [this.define(`${unit}{${BLOCK}}`), Math.floor(count2 / BLOCK)];
    const fewer = this.upTo(block2, blocks - 1) + this.upTo(unit, BLOCK - 1);
    return `(?:${fewer}|${this.exactly(block2, blocks)}${this.upTo(unit, count2 % BLOCK)})`;
  }
  assertion(node) {
    if (node.kind === "start" || node.kind === "end") return node.raw;
    if (node.kind === "word")
      return `(?(?<=${WORD2})(?${node.negate ? "=" : "!"}${WORD2})|(?${node.negate ? "!" : "="}${WORD2}))`;
    if (node.kind !== "lookahead" && node.kind !== "lookbehind") return NOTHING;
    const [sign, body2] = [node.negate ? "!" : "=", this.alternatives(node.alternatives)];
    if (node.kind === "lookahead") return `(?${sign}${body2})`;
    if (node.alternatives.every((alternative) => fixedLength(alternative) !== void 0)) return `(?<${sign}${body2})`;
    const [rest, step] = [`r${++this.names}`, `s${this.names}`];
    return `(?${sign}(?=(?<${rest}>${ANYTHING}*+))(?<${step}>(?:${body2})(?=\\k<${rest}>\\z)|(?<=(?=(?&${step}))${ANYTHING})))`;
  }
};
function toPcre({ tree }) {
  return `/${new Printer().print(tree)}/uD`;
}

// core/emit/php/value-tests.ts
var FORMATS = {
  "date-time": ["Time", "isDateTime"],
  date: ["Time", "isDate"],
  time: ["Time", "isTime"],
  duration: ["Time", "isDuration"],
  email: ["Email", "isAscii"],
  "idn-email": ["Email", "isInternational"],
  hostname: ["Hostname", "isAscii"],
  "idn-hostname": ["Hostname", "isInternational"],
  ipv4: ["Ip", "isV4"],
  ipv6: ["Ip", "isV6"],
  uri: ["Uri", "isUri"],
  "uri-reference": ["Uri", "isUriReference"],
  iri: ["Uri", "isIri"],
  "iri-reference": ["Uri", "isIriReference"],
  "uri-template": ["Uri", "isTemplate"],
  uuid: ["Identifier", "isUuid"],
  "json-pointer": ["Identifier", "isJsonPointer"],
  "relative-json-pointer": ["Identifier", "isRelativeJsonPointer"],
  regex: ["Pattern", "isValid"]
};
function kindTest(kinds, known2, value, scope) {
  if (covers(kinds, known2)) return TRUE;
  const [wanted, rest] = [kinds & known2, known2 & ~kinds];
  if (typeNames(rest).length < typeNames(wanted).length) return negate(kindTest(rest, known2, value, scope));
  const isWhole2 = () => atom(code`${scope.runtime("Number")}::isWhole(${value})`);
  const [isInt, isFloat] = [atom(code`\is_int(${value})`), atom(code`\is_float(${value})`)];
  const tests = [];
  if (wanted & NULL) tests.push(comparison(value, "===", code`null`));
  if (wanted & STRING) tests.push(atom(code`\is_string(${value})`));
  if (wanted & INTEGER) tests.push(isInt, rest & FRACTION ? isWhole2() : isFloat);
  else if (wanted & FRACTION) tests.push(and(isFloat, rest & INTEGER ? negate(isWhole2()) : TRUE));
  if (wanted & BOOLEAN) tests.push(atom(code`\is_bool(${value})`));
  if (wanted & ARRAY) tests.push(atom(code`\is_array(${value})`));
  if (wanted & OBJECT) tests.push(atom(code`${value} instanceof \stdClass`));
  return or(...tests);
}
function needsExactness(value) {
  return isNumber(value) && Math.abs(Number(value)) >= 2 ** 53;
}
function boundTest(measure, operator, limit, value, scope) {
  const compare = (size) => comparison(size, operator, number(limit));
  if (measure === "items") return compare(code`\count(${value})`);
  if (measure === "properties") return compare(code`\count((array) ${value})`);
  if (measure === "value") {
    return needsExactness(limit) ? comparison(code`${scope.runtime("Number")}::compare(${value}, ${number(limit)})`, operator, 0) : compare(value);
  }
  if (operator === ">=" && limit === 1) return comparison(value, "!==", code`''`);
  const exact = compare(code`\mb_strlen(${value}, 'UTF-8')`);
  return operator === "<=" ? or(compare(code`\strlen(${value})`), exact) : exact;
}
function patternTest(pattern2, value, scope) {
  const plain2 = literalOf(pattern2);
  if (!plain2) return atom(call(code`${scope.runtime("Regex")}::matches`, string(toPcre(pattern2)), value));
  const { text: text2, atStart, atEnd } = plain2;
  if (atStart && atEnd) return comparison(value, "===", string(text2));
  const test = atStart ? code`\str_starts_with` : atEnd ? code`\str_ends_with` : code`\str_contains`;
  return atom(code`${test}(${value}, ${string(text2)})`);
}
function formatTest(name, value, scope) {
  const own = scope.options.formats.get(name)?.call;
  if (own) return atom(code`${absolute(own)}(${value})`);
  const [group = "", method2 = ""] = FORMATS[name] ?? [];
  return atom(code`${scope.runtime(`Format\\${group}`)}::${qualified(method2)}(${value})`);
}
function valueList(values, label, scope) {
  const isConstant = values.every((value) => !(kindOf(value) & (OBJECT | ARRAY)));
  if (!isConstant || values.length < 8 && fits(literal(values), 32)) return literal(values);
  return scope.constant(canonical(values), `${label}Values`, () => literal(values));
}
function amongTest(values, value, label, scope) {
  const list = (some) => valueList(some, label, scope);
  const groups = groupBy(values, (candidate) => {
    if (needsExactness(candidate) || kindOf(candidate) & (OBJECT | ARRAY)) return "compound";
    return isNumber(candidate) ? "number" : "identical";
  });
  const tests = [...groups].map(([group, some]) => {
    if (group === "compound") return atom(call(code`${scope.runtime("Json")}::isAmong`, value, list(some)));
    const subject = group === "number" ? code`${scope.runtime("Number")}::asListed(${value})` : value;
    const only2 = sole(some);
    return only2 !== void 0 ? comparison(subject, "===", literal(only2)) : atom(code`\in_array(${subject}, ${list(some)}, true)`);
  });
  return or(...tests);
}

// core/emit/php/conditions.ts
var MEMBER_KEY = { value: code`(string) $key`, known: STRING, label: "Key" };
var ITEM_INDEX = { value: code`$index`, known: INTEGER, label: "Index" };
function flagVariable(index) {
  return code`$applies${index + 1}`;
}
function tagOf(key2, { value, members: members4 }) {
  if (members4) return code`${members4}[${string(key2)}] ?? null`;
  return /^[a-z_]\w*$/i.test(key2) ? code`${value}->${trusted(key2)} ?? null` : code`((array) ${value})[${string(key2)}] ?? null`;
}
function matchExpression(subject, arms) {
  return code`
    match (${subject}) {
        ${lines(arms.map(([when2, then]) => code`${when2} => ${then},`))}
    }`;
}
function select(arms, otherwise) {
  const [first, second] = arms;
  if (!first) return otherwise;
  const isSimple = (part) => !/ \? |\n/.test(textOf(part));
  if (!second && isSimple(first[1]) && isSimple(otherwise)) return ternary(first[0], first[1], otherwise);
  return matchExpression(code`true`, [
    ...arms.map(([when2, then]) => [print(when2), then]),
    [code`default`, otherwise]
  ]);
}
function labelList(tags) {
  const flat2 = join5(tags.map(literal), ", ");
  return fits(flat2, 80) ? flat2 : join5(tags.map(literal), ",\n");
}
function matchTag(key2, cases, otherwise, subject, scope) {
  const tag = tagOf(key2, subject);
  const hasNumbers = cases.some(([tags]) => tags.some((value) => typeof value === "number"));
  const arms = cases.map(([tags, value]) => [labelList(tags), value]);
  return matchExpression(hasNumbers ? code`${scope.runtime("Number")}::asListed(${tag})` : tag, [
    ...arms,
    [code`default`, otherwise]
  ]);
}
function taggedCondition({ key: key2, cases, otherwise }, subject, scope) {
  const only2 = sole(cases);
  if (only2?.test === ALWAYS && otherwise === NEVER)
    return amongTest(only2.tags, code`(${tagOf(key2, subject)})`, pascalCase(key2), scope);
  const arm = (part) => print(conditionFor(part, subject, scope));
  return atom(
    matchTag(
      key2,
      cases.map(({ tags, test }) => [tags, arm(test)]),
      arm(otherwise),
      subject,
      scope
    )
  );
}
function containsCondition({ schema, min, max }, { value, label }, scope) {
  const matches3 = print(conditionFor(satisfies(schema), { value: code`$item`, known: ANY, label }, scope));
  const count2 = code`\count(${call(code`\array_filter`, value, code`static fn (mixed $item): bool => ${matches3}`)})`;
  if (max === void 0) return comparison(count2, ">=", number(min));
  if (min === 0) return comparison(count2, "<=", number(max));
  return and(comparison(code`($count = ${count2})`, ">=", number(min)), comparison(code`$count`, "<=", number(max)));
}
function conditionFor(test, subject, scope) {
  const { value, known: known2, label } = subject;
  const within = (part, kinds = known2) => conditionFor(part, { ...subject, known: kinds }, scope);
  switch (test.is) {
    case "constant":
      return test.value ? TRUE : FALSE;
    case "kind":
      return kindTest(test.kinds, known2, value, scope);
    case "compare":
      return boundTest(test.measure, test.operator, test.limit, value, scope);
    case "multiple":
      return atom(code`${scope.runtime("Number")}::isMultiple(${value}, ${number(test.divisor)})`);
    case "match":
      return patternTest(test.pattern, value, scope);
    case "format":
      return formatTest(test.name, value, scope);
    case "among":
      return amongTest(test.values, value, label, scope);
    case "custom":
      return atom(code`(${trusted(test.rule.php)})`);
    case "unique":
      return atom(code`${scope.runtime("Json")}::isUnique(${value})`);
    case "has":
      return atom(code`\array_key_exists(${string(test.key)}, ${subject.members ?? code`(array) ${value}`})`);
    case "valid":
      return atom(code`${checkFunction(test.schema, scope)}(${value})`);
    case "contains":
      return containsCondition(test, subject, scope);
    case "not":
      return negate(within(test.test));
    case "all":
    case "any":
      return (test.is === "all" ? and : or)(...withKinds(test, known2).map(([part, kinds]) => within(part, kinds)));
    case "one": {
      const terms = test.tests.map((part) => {
        const term = print(within(part));
        return code`(int) ${part.is === "valid" ? term : parenthesized(term)}`;
      });
      const flat2 = join5(terms, " + ");
      return comparison(fits(flat2, 80) ? flat2 : parenthesized(trusted(terms.map(textOf).join("\n+ "))), "===", 1);
    }
    case "if": {
      const branch = (part, answer) => print(within(part, kindsAfter(test.condition, answer, known2)));
      return atom(parenthesized(ternary(within(test.condition), branch(test.then, true), branch(test.else, false))));
    }
    case "tagged":
      return taggedCondition(test, subject, scope);
    case "place":
      return conditionFor(test.test, subject.place ?? subject, scope);
    case "flag":
      return atom(flagVariable(test.index));
  }
}

// core/emit/php/reporter.ts
var reporter = new Reporter({ report: code`$report`, safely: code`?->`, surely: code`->`, string, call });

// core/emit/php/check-loops.ts
var MAX_LOOKUPS = 3;
var MEMBER = { value: code`$member`, known: ANY, label: "", place: MEMBER_KEY };
var ITEM = { value: code`$item`, known: ANY, label: "", place: ITEM_INDEX };
function forEach(collection, key2, element, body2) {
  return code`
    foreach (${collection} as ${key2 && code`${key2} => `}${element}) {
        ${body2}
    }`;
}
function switchOnKey(bodies, otherwise) {
  if (bodies.length === 0) return lines([otherwise]);
  const prefix = bodies.some(([key2]) => /^\s*[+-]?\.?\d/.test(key2) && /^[\s\d.e+-]+$/i.test(key2)) ? ":" : "";
  const groups = [...groupBy(bodies, ([, body2]) => textOf(body2)).values()];
  const cases = groups.map(
    (group) => code`
      ${lines(group.map(([key2]) => code`case ${string(prefix + key2)}:`))}
          ${group[0]?.[1]}
          break;`
  );
  const fallback = code`
    default:
        ${otherwise}`;
  return code`
    switch (${prefix ? code`':' . $key` : code`$key`}) {
        ${lines([...cases, !isEmpty(otherwise) && fallback])}
    }`;
}
function checkMembers({ properties: properties2, patterns, additional }, node, scope) {
  const declared2 = (key2, schema, name) => checkAgainst(schema, MEMBER, reporter.property(node, key2, name), scope);
  if (!additional && patterns.length === 0 && properties2.size <= MAX_LOOKUPS) {
    const lookups = [...properties2].map(([key2, schema]) => {
      const body2 = lines([code`$member = $members[${string(key2)}];`, declared2(key2, schema, string(key2))]);
      return ifThen(atom(code`\array_key_exists(${string(key2)}, $members)`), body2);
    });
    return lines(lookups);
  }
  const cases = [...properties2].map(([key2, schema]) => [key2, declared2(key2, schema, code`$key`)]);
  const rest = additional && checkAgainst(additional, MEMBER, reporter.additional(node, code`$key`), scope);
  const loop = (...body2) => forEach(code`$members`, code`$key`, MEMBER.value, lines(body2));
  if (patterns.length === 0) return loop(switchOnKey(cases, rest));
  const matched = patterns.map(({ pattern: pattern2, schema }) => {
    const to = reporter.patterned(node, pattern2.text, code`$key`);
    const body2 = lines([rest && code`$isAdditional = false;`, checkAgainst(schema, MEMBER, to, scope)]);
    return ifThen(conditionFor(matches(pattern2), MEMBER_KEY, scope), body2);
  });
  if (!rest) return loop(switchOnKey(cases), ...matched);
  return loop(
    cases.length > 0 && code`$isAdditional = false;`,
    switchOnKey(cases, code`$isAdditional = true;`),
    ...matched,
    ifThen(atom(code`$isAdditional`), rest)
  );
}
function checkKeys(schema, node, scope) {
  const body2 = checkAgainst(schema, MEMBER_KEY, reporter.name(node, code`$key`), scope);
  return forEach(code`\array_keys($members)`, void 0, code`$key`, body2);
}
function checkElements(rule, node, scope) {
  const { prefix, rest } = rule;
  const tuple = prefix.map((schema, index) => {
    const to = reporter.tupleItem(node, rule, index);
    const body2 = checkAgainst(schema, ITEM, to, scope);
    return !isEmpty(body2) && ifThen(atom(code`\array_key_exists(${index}, $value)`), lines([code`$item = $value[${index}];`, body2]));
  });
  const items3 = prefix.length === 0 ? code`$value` : code`\array_slice($value, ${prefix.length}, null, true)`;
  return lines([
    ...tuple,
    rest && forEach(
      items3,
      ITEM_INDEX.value,
      ITEM.value,
      checkAgainst(rest, ITEM, reporter.restItem(node, rule, ITEM_INDEX.value), scope)
    )
  ]);
}
function checkRemainder({ keyword, flags, isEvaluated, schema }, whole, node, scope) {
  const ofItems = keyword === "unevaluatedItems";
  const subject = ofItems ? ITEM : MEMBER;
  const key2 = ofItems ? code`$index` : code`$key`;
  const isLeft = negate(conditionFor(isEvaluated, { ...subject, label: `${whole.label}Evaluated` }, scope));
  const body2 = ifThen(isLeft, checkAgainst(schema, subject, reporter.remaining(node, keyword, key2), scope));
  return lines([
    ...flags.map((test, index) => code`${flagVariable(index)} = ${print(conditionFor(test, whole, scope))};`),
    forEach(ofItems ? code`$value` : code`$members`, key2, subject.value, body2)
  ]);
}

// core/emit/php/filters.ts
function isTransformed(filters, value) {
  const result = filters.find((filter2) => filter2.result)?.result;
  return result?.kinds === 0 ? atom(code`${value} instanceof ${absolute(result.type)}`) : void 0;
}
function describe2({ name, definition, accepts: accepts2, options, result }, scope) {
  const call3 = definition ? string(definition.call) : code`${scope.runtime("Filter\\BuiltIn")}::class . ${string(`::${name}`)}`;
  const entries2 = [
    code`'name' => ${string(name)}`,
    code`'call' => ${call3}`,
    code`'accepts' => ${array(reportedTypes(accepts2).map(string))}`,
    Object.keys(options).length > 0 && code`'options' => ${string(stringify(options))}`,
    result && code`'returns' => ${string(result.type)}`
  ];
  return array(entries2);
}
function runFilters(step, filters, label, scope) {
  const key2 = filters.map(({ name, options, accepts: accepts2 }) => `${name} ${stringify(options)} ${accepts2}`).join();
  const chain = scope.constant(key2, `${label}Filters`, () => array(filters.map((filter2) => describe2(filter2, scope))));
  return code`${scope.runtime("Filter\\Filters")}::${step}(${chain}, $value)`;
}
function serializer(type, scope) {
  const filters = conversionsIn(type).flatMap((conversions) => conversions.filters);
  const transformer = filters.find(({ result: result2 }) => result2);
  const value = code`$value`;
  if (!transformer?.result) return filters.length > 0 ? code`static fn (mixed $value): mixed => $value` : void 0;
  const { definition, options, result } = transformer;
  const method2 = definition?.serialize ? absolute(definition.serialize) : code`${scope.runtime("Filter\\BuiltIn")}::formatDateTime`;
  const given = code`${scope.runtime("Filter\\Filters")}::options(${string(stringify(options))})`;
  const isResult = isTransformed([transformer], value) ?? atom(code`${absolute(`is_${result.type}`)}($value)`);
  return code`static fn (mixed $value): mixed => ${ternary(isResult, code`${method2}($value, ${given})`, value)}`;
}
function transformedClasses({ filters }) {
  return array(classResults(filters).map((name) => code`${absolute(name)}::class`));
}

// core/emit/php/check-function.ts
var MAX_UNROLLED_KEYS = 6;
var VALUE = code`$value`;
function checkFunction(schema, scope) {
  const { node } = schema;
  if (node === scope.unit.node || livesApart(schema, scope.unit)) return code`${scope.classOf(node)}::checkValue`;
  return scope.helper(
    "check",
    node,
    () => scope.label(node) || "Base",
    (name) => checkMethod(code`private`, name, node, scope)
  );
}
function explainer(schema, scope) {
  return reporter.explainer(schema, (own) => code`${checkFunction(own, scope)}(...)`);
}
function argumentFor(detail, subject, scope) {
  if ("schema" in detail) return explainer(detail.schema, scope);
  if ("byTag" in detail)
    return array([...detail.byTag].map(([tag, schema]) => code`${string(tag)} => ${explainer(schema, scope)}`));
  return isList(detail.value) ? valueList(detail.value, subject.label, scope) : literal(detail.value);
}
function checkAssertion(rule, subject, to, scope) {
  const applies = kindTest(rule.on, subject.known, subject.value, scope);
  const fails = negate(conditionFor(rule.test, { ...subject, known: rule.on & subject.known }, scope));
  const details = rule.failure.details.map((detail) => argumentFor(detail, subject, scope));
  return stopIf(and(applies, fails), call(code`${to.calls}${identifier(rule.failure.method)}`, ...details));
}
function checkAgainst(schema, given, from, scope) {
  const plan = inlinePlan(schema);
  const { value, known: known2 } = given;
  if (!plan) return stopIf(negate(atom(call(checkFunction(schema, scope), value, from.report))));
  const to = reporter.under(from, schema.node);
  const subject = schema.node.keywords.enum || plan.rules.length > 1 ? { ...given, label: scope.label(schema.node) } : given;
  return lines([
    !covers(plan.kinds, known2) && stopIf(negate(kindTest(plan.kinds, known2, value, scope)), reporter.wrongKind(plan, to)),
    ...plan.rules.filter(({ on }) => on & known2).map((rule) => checkAssertion(rule, subject, to, scope))
  ]);
}
function checkRule(rule, subject, node, scope) {
  const here = reporter.here(node);
  switch (rule.do) {
    case "assert":
      return checkAssertion(rule, subject, here, scope);
    case "apply":
      return checkAgainst(rule.schema, subject, here, scope);
    case "members":
      return checkMembers(rule, node, scope);
    case "keys":
      return checkKeys(rule.schema, node, scope);
    case "elements":
      return checkElements(rule, node, scope);
    case "remainder":
      return checkRemainder(rule, subject, node, scope);
  }
}
function checkRequired(node, scope) {
  const { required: required2 = [] } = node.keywords;
  const keys = scope.constant(required2, `${scope.label(node)}Required`, () => literal(required2));
  return forEach(
    keys,
    void 0,
    code`$key`,
    stopIf(atom(code`!\array_key_exists($key, $members)`), code`$report?->required($key)`)
  );
}
function checkRules(rules, known2, node, scope) {
  const members4 = known2 === OBJECT ? code`$members` : void 0;
  const subject = { value: code`$value`, known: known2, label: scope.label(node), members: members4 };
  const required2 = rules.filter((rule) => rule.do === "assert" && rule.failure.method === "required");
  const isLooped = (rule) => required2.length > MAX_UNROLLED_KEYS && rule.do === "assert" && rule.failure.method === "required";
  const write = (rule) => isLooped(rule) ? rule === required2[0] && checkRequired(node, scope) : checkRule(rule, subject, node, scope);
  const body2 = lines(rules.map(write));
  return lines([members4 && /\$members\b/.test(textOf(body2)) && code`$members = (array) $value;`, body2]);
}
function requireKind(plan, scope) {
  const failure = reporter.wrongKind(plan, reporter.here(scope.unit.node));
  return ifThen(negate(kindTest(plan.kinds, ANY, VALUE, scope)), code`return (bool) ${failure};`);
}
function checkGroups(rules, known2, node, scope) {
  const groups = [...groupBy(rules, ({ on }) => on)];
  return lines(groups.map(([on, own]) => ifThen(kindTest(on, known2, VALUE, scope), checkRules(own, on, node, scope))));
}
function checkPlain(plan, node, scope) {
  const concerned = unionOf(plan.rules.map(({ on }) => on));
  const known2 = plan.rules.some(({ on }) => on === concerned) ? concerned : plan.kinds;
  return lines([
    requireKind(plan, scope),
    ifThen(negate(kindTest(known2, plan.kinds, VALUE, scope)), code`return true;`),
    checkGroups(plan.rules, known2, node, scope)
  ]);
}
function checkFiltered(plan, filters, node, scope) {
  const transformed2 = isTransformed(filters, VALUE);
  const run = (step) => code`
    $value = ${runFilters(step, filters, scope.label(node), scope)};
    ${ifThen(atom(code`$value instanceof ${scope.runtime("Filter\\Failure")}`), code`return (bool) $report?->filter($value);`)}`;
  const [inputRules, resultRules] = filteredRules(plan, filters);
  const before = lines([
    requireKind(plan, scope),
    !filters[0]?.result && lines([run(code`prepare`), requireKind(plan, scope)]),
    checkGroups(inputRules, plan.kinds, node, scope)
  ]);
  return lines([
    transformed2 ? ifThen(negate(transformed2), before) : before,
    filters.some(({ result }) => result) && run(code`transform`),
    checkGroups(resultRules, ANY, node, scope)
  ]);
}
function checkBody(node, scope) {
  const plan = planOf(node);
  const { filters } = node.keywords;
  const here = code`$report?->in(${string(node.pointer)})`;
  if (plan.kinds === NONE) return code`return (bool) ${here}->denied();`;
  if (plan.kinds === ANY && plan.rules.length === 0 && !filters) return code`return true;`;
  const checks = filters ? checkFiltered(plan, filters, node, scope) : checkPlain(plan, node, scope);
  return paragraphs([lines([code`$report = ${here};`, checks]), code`return true;`]);
}
function checkMethod(visibility, name, node, scope) {
  const method2 = (access, called, body2) => code`
    ${access} static function ${called}(mixed $value, ?${scope.runtime("Report")} $report = null): bool
    {
        ${body2}
    }`;
  if (!remembersVerdicts(node)) return method2(visibility, name, checkBody(node, scope));
  const inner = scope.helper(
    "decide",
    node,
    () => scope.label(node) || "Value",
    (own) => method2(code`private`, own, checkBody(node, scope))
  );
  return method2(
    visibility,
    name,
    code`return ${scope.runtime("Verdicts")}::once(__METHOD__, ${inner}(...), $value, $report);`
  );
}

// core/emit/php/enum.ts
function backing({ isBacked, kinds }) {
  return isBacked && (kinds === INTEGER ? code`: int` : code`: string`);
}
function enumCases({ cases, isBacked }) {
  return lines(
    cases.map(({ name, value }) => code`case ${identifier(name)}${isBacked && code` = ${literal(value)}`};`)
  );
}
function plainEnumMethods({ cases, isBacked }, scope) {
  if (isBacked) return void 0;
  return code`
    public static function from(mixed $value): self
    {
        return self::tryFrom($value) ?? throw new \ValueError('The value is no case of ' . self::class);
    }

    public static function tryFrom(mixed $value): ?self
    {
        foreach (self::cases() as $case) {
            if (${scope.runtime("Json")}::isAmong($value, [$case->value()])) {
                return $case;
            }
        }

        return null;
    }

    public function value(): mixed
    {
        return ${matchExpression(
    code`$this`,
    cases.map(({ name, value }) => [code`self::${identifier(name)}`, literal(value)])
  )};
    }`;
}

// core/checks/decision.ts
function isOpposite(left, right) {
  return left.is === "not" && left.test === right || right.is === "not" && right.test === left;
}
function fold(given, isSame2) {
  const arms = [];
  let paths = given;
  let last = paths[0];
  for (let [first] = paths; first; [first] = paths) {
    last = first;
    const [head] = first.tests;
    if (!head) break;
    const end = paths.findIndex(({ tests }) => tests[0] !== head);
    const group = paths.slice(0, end < 0 ? paths.length : end).map(({ tests, result }) => ({ tests: tests.slice(1), result }));
    const after = paths.slice(group.length).filter(({ tests }) => !tests.some((test) => isOpposite(test, head)));
    const [inner, isTotal] = fold(after[0]?.tests.length === 0 ? [...group, after[0]] : group, isSame2);
    if (isTotal) {
      arms.push({ when: head, result: inner });
      paths = paths.slice(group.length).map(({ tests, result }) => ({ tests: tests.filter((test) => !isOpposite(test, head)), result }));
    } else {
      arms.push({ when: all(first.tests), result: { arms: [], otherwise: first.result } });
      paths = paths.slice(1);
    }
  }
  const otherwise = last.result;
  const gives = (arm, result) => arm?.result.arms.length === 0 && isSame2(arm.result.otherwise, result);
  while (gives(arms.at(-1), otherwise)) arms.pop();
  const merged = [];
  for (const arm of arms) {
    const before = arm.result.arms.length === 0 && gives(merged.at(-1), arm.result.otherwise) ? merged.pop() : void 0;
    merged.push(before ? { when: any([before.when, arm.when]), result: arm.result } : arm);
  }
  return [{ arms: merged, otherwise }, paths.length > 0];
}
var MIN_TAG_CASES = 4;
function splitTag(when2) {
  const [first, rest = NEVER, more] = when2.is === "any" ? when2.tests : [when2];
  const only2 = first?.is === "tagged" && first.otherwise === NEVER ? sole(first.cases) : void 0;
  if (first?.is !== "tagged" || only2?.test !== ALWAYS || more) return void 0;
  const guard = rest.is === "all" ? rest.tests[0] : void 0;
  const needsAbsence = guard?.is === "not" && guard.test.is === "has" && guard.test.key === first.key;
  return rest === NEVER || needsAbsence ? { key: first.key, tags: only2.tags, rest } : void 0;
}
function decide(arms, isSame2) {
  const split2 = arms.map(({ when: when2 }) => splitTag(when2));
  const key2 = split2[0]?.key;
  const count2 = split2.every((part) => part?.key === key2) ? split2.length : split2.findIndex((part) => part?.key !== key2);
  if (key2 !== void 0 && count2 >= MIN_TAG_CASES) {
    const seen = /* @__PURE__ */ new Set();
    const cases = arms.slice(0, count2).map(({ result }, index) => ({
      tags: (split2[index]?.tags ?? []).filter((tag) => !seen.has(tag) && seen.add(tag)),
      result
    }));
    const rest = arms.map(({ when: when2, result }, index) => ({
      when: index < count2 ? split2[index]?.rest ?? when2 : when2,
      result
    }));
    const byTag = { key: key2, cases: cases.filter(({ tags }) => tags.length > 0) };
    return {
      byTag,
      ...inOrder(
        rest.filter(({ when: when2 }, index) => when2 !== NEVER || index === arms.length - 1),
        isSame2
      )
    };
  }
  return inOrder(arms, isSame2);
}
function inOrder(arms, isSame2) {
  const paths = arms.map(({ when: when2, result }, index) => {
    const isCertain = index === arms.length - 1 || when2.is === "constant" && when2.value;
    return { tests: isCertain ? [] : when2.is === "all" ? when2.tests : [when2], result };
  });
  return fold(paths, isSame2)[0];
}

// core/emit/php/conversions.ts
function readFiltered(type, { value: given, context }, scope) {
  const { filters } = type.conversions;
  const rest = unconverted(type);
  const label = type.node ? scope.label(type.node) : "";
  const place = rest.lists.length > 1 || rest.objects.length > 1 ? context : void 0;
  const write = (name) => {
    const value = code`$value`;
    const transformed2 = isTransformed(filters, value);
    const plain2 = rest.kinds === 0 ? value : read(rest, { value, ...place && { context: place } }, scope);
    const own = transformed2 && trusted(textOf(nativeType({ ...type, kinds: type.conversions.replaced }, scope)).replace("?", ""));
    const raw = [own, own && rest.kinds !== 0 && code`|`, rest.kinds !== 0 && rawType(rest, scope)];
    const doc = preciseType(type, scope);
    return method({
      doc: docBlock(doc && code`@return ${doc}`),
      head: code`private static function ${name}`,
      parameters: [
        code`mixed $value`,
        ...place ? [place.known === OBJECT ? code`\stdClass $data` : code`string $key`] : []
      ],
      returns: nativeType(type, scope),
      body: code`
        ${lines([!isMixed(rest) && code`/** @var ${raw[0]}${raw[1]}${raw[2]} $value */`, code`$value = ${runFilters(code`read`, filters, label, scope)};`])}

        return ${transformed2 && plain2 !== value ? select([[transformed2, value]], plain2) : plain2};`
    });
  };
  return code`${scope.helper("filter", type, () => label || "Value", write)}(${given}${place && code`, ${place.value}`})`;
}
function convertScalars(type, known2, value, plain2, scope) {
  const { enums, isDate, replaced } = type.conversions;
  const arms = [];
  let rest = known2;
  for (const group of [STRING, NUMBER, BOOLEAN]) {
    const kinds = known2 & group;
    const owners = enums.filter(
      (node) => enumerationOf(node).kinds & kinds && (kinds !== NUMBER || !enumerationOf(node).isBacked)
    );
    if (owners.length === 0 && !(isDate && kinds === STRING)) continue;
    const attempts = owners.map((node, index) => {
      const isLast = index === owners.length - 1 && (kinds & ~replaced) === 0;
      const argument = enumerationOf(node).kinds === INTEGER ? code`(int) ${value}` : value;
      return code`${scope.classOf(node)}::${isLast ? code`from` : code`tryFrom`}(${argument})`;
    });
    if (owners.length === 0) attempts.push(code`${scope.runtime("Dates")}::parse(${value})`);
    else if (kinds & ~replaced) attempts.push(code`(${plain2(kinds)})`);
    arms.push([kindTest(kinds, rest, value, scope), attempts.reduce((left, right) => code`${left} ?? ${right}`)]);
    rest &= ~group;
  }
  return [arms, rest];
}

// core/emit/php/readers.ts
function declareRaw(type, name, scope) {
  return !isMixed(type) && type.kinds !== 0 && code`/** @var ${rawType(type, scope)} ${name} */`;
}
function readerMethod(name, shape, body2, scope) {
  const isList2 = shape.is === "list";
  return code`
    ${docBlock(lines([isList2 && code`@param list<mixed> $items`, code`@return ${shapeType(shape, scope)}`]))}
    private static function ${name}(${isList2 ? code`array $items` : code`\stdClass $object`}): array
    {
        ${body2}
    }`;
}
function listBody(shape, scope) {
  const item = code`$item`;
  const assign = (target2, type) => lines([declareRaw(type, item, scope), code`${target2} = ${read(type, { value: item }, scope)};`]);
  const asDeclared = code`
    /** @var ${shapeType(shape, scope)} */
    return $items;`;
  if (readsAsIs(shape)) return asDeclared;
  if (shape.prefix.length === 0) {
    return code`
      $list = [];
      ${forEach(code`$items`, void 0, item, assign(code`$list[]`, typeOf(shape.rest)))}

      return $list;`;
  }
  const arms = [...shape.prefix, shape.rest].map((node, index) => {
    const isRest = index === shape.prefix.length;
    const type = typeOf(node);
    const changes = type.kinds !== 0 && textOf(read(type, { value: item }, scope)) !== textOf(item);
    return changes && ifThen(atom(code`$index ${isRest ? code`>=` : code`===`} ${index}`), assign(code`$items[$index]`, type));
  });
  return code`
    ${forEach(code`$items`, code`$index`, item, lines(arms))}

    ${asDeclared}`;
}
function mapBody(shape, scope) {
  const type = typeOfCases(shape.cases);
  const value = read(type, { value: code`$member`, context: MEMBER_KEY }, scope);
  if (textOf(value) === "$member" || type.kinds === 0) {
    return code`
      /** @var ${shapeType(shape, scope)} */
      return (array) $object;`;
  }
  return code`
    $map = [];
    ${forEach(code`(array) $object`, code`$key`, code`$member`, lines([declareRaw(type, code`$member`, scope), code`$map[$key] = ${value};`]))}

    return $map;`;
}
function readShape(shape, type, { value, isWhole: isWhole2 }, scope) {
  if (shape.is === "class") {
    return isWhole2 && shape.node === scope.unit.node ? code`self::fromData(${value})` : code`${scope.classOf(shape.node)}::hydrate(${value})`;
  }
  if (shape === OPEN_MAP || shape === OPEN_LIST) return code`${scope.runtime("Json")}::plainArray(${value})`;
  const inner = shape.is === "list" ? shape.prefix[0] ?? shape.rest : shape.cases.find(({ schema }) => schema)?.schema;
  const label = () => type.node && scope.label(type.node) || inner && `${scope.label(inner)}s` || "Members";
  const write = (name) => readerMethod(name, shape, shape.is === "list" ? listBody(shape, scope) : mapBody(shape, scope), scope);
  return code`${scope.helper("read", shape, label, write)}(${value})`;
}
function needsReader(type) {
  const { lists, objects } = type;
  if (isMixed(type)) return false;
  const needsLoop = ({ shape }) => shape.is !== "class" && shape !== OPEN_MAP && shape !== OPEN_LIST && !readsAsIs(shape);
  return lists.length > 1 || objects.length > 1 || [...lists, ...objects].some(needsLoop);
}
function readScalar(type, known2, value, scope) {
  if (!(known2 & NUMBER) || keepsNumbers(type) && !type.isWide) return value;
  if (known2 & FRACTION)
    return known2 & ~NUMBER ? code`\is_int(${value}) ? (float) ${value} : ${value}` : code`(float) ${value}`;
  const number2 = scope.runtime("Number");
  if (!type.isWide && literalsOf(type, INTEGER)) return code`${number2}::asListed(${value})`;
  return code`\is_float(${value}) ? ${number2}::${type.isWide ? code`narrow` : code`toInt`}(${value}) : ${value}`;
}
function read(type, reading, scope) {
  const { value, context, known: known2 = type.kinds } = reading;
  const { node } = type;
  if (isMixed(type)) return code`\is_scalar(${value}) ? ${value} : ${scope.runtime("Json")}::plain(${value})`;
  if (type.conversions.filters.length > 0) return readFiltered(type, reading, scope);
  const isElsewhere = node && node !== scope.unit.node && isNamed(node) && livesApart({ node, isReferenced: true }, scope.unit);
  if (isElsewhere && needsReader(type)) return code`${scope.classOf(node)}::readValue(${value})`;
  const arms = [];
  let rest = known2;
  const onlyList = sole(type.lists);
  const compound = [
    [OBJECT, type.objects],
    [ARRAY, onlyList && readsAsIs(onlyList.shape) ? [] : type.lists]
  ];
  for (const [kind, variants] of compound) {
    if (!(known2 & kind) || variants.length === 0) continue;
    const subject = { value, known: kind, label: node ? scope.label(node) : "", place: context };
    const readAs = (shape) => readShape(shape, type, reading, scope);
    const toCode = ({ byTag, arms: open, otherwise }) => {
      const asked = select(
        open.map(({ when: when2, result }) => [conditionFor(when2, subject, scope), toCode(result)]),
        readAs(otherwise)
      );
      return byTag ? matchTag(
        byTag.key,
        byTag.cases.map(({ tags, result }) => [tags, readAs(result)]),
        asked,
        subject,
        scope
      ) : asked;
    };
    const decision = decide(
      variants.map(({ when: when2, shape }) => ({ when: when2, result: shape })),
      isSameShape
    );
    arms.push([kindTest(kind, rest, value, scope), toCode(decision)]);
    rest &= ~kind;
  }
  const [converted, left] = convertScalars(type, rest, value, (kinds) => readScalar(type, kinds, value, scope), scope);
  arms.push(...converted);
  const last = left === 0 ? arms.pop()?.[1] ?? value : readScalar(type, left, value, scope);
  return select(arms, last);
}

// core/emit/php/extras.ts
var KEY = { value: code`$key`, known: STRING, label: "Key" };
function mapGetter(name, parameters, type, members4, scope) {
  const doc = code`array<array-key, ${docType(type, scope)}>`;
  const body2 = lines([!isMixed(type) && code`/** @var ${doc} */`, code`return ${members4};`]);
  return method({
    doc: docBlock(code`@return ${doc}`),
    head: scope.offer(name),
    parameters,
    returns: code`array`,
    body: body2
  });
}
function additionalAccessors(type, isAdditional, scope) {
  const [key2, value] = [code`string $key`, code`$value`];
  const doc = preciseType(type, scope, { orNull: true });
  const filter2 = isAdditional && code`static fn (string $key): bool => ${isAdditional}`;
  return [
    mapGetter(
      "getAdditionalProperties",
      [],
      type,
      filter2 ? code`self::whereKey($this->extraMembers(), ${filter2})` : code`$this->extraMembers()`,
      scope
    ),
    method({
      doc: docBlock(doc && code`@return ${doc}`),
      head: scope.offer("getAdditionalProperty"),
      parameters: [key2],
      returns: nativeType(type, scope, { orNull: true }),
      body: code`return $this->getAdditionalProperties()[$key] ?? null;`
    }),
    ...scope.options.immutable ? [] : [
      method({
        doc: docBlock(paramTag(type, value, scope)),
        head: scope.offer("setAdditionalProperty"),
        parameters: [key2, code`${nativeType(type, scope)} ${value}`],
        returns: code`static`,
        body: code`return $this->changeExtra($key, ${asInput(type, value)});`
      }),
      method({
        doc: docBlock(code`Tells whether there was such a property.`),
        head: scope.offer("removeAdditionalProperty"),
        parameters: [key2],
        returns: code`bool`,
        body: code`return $this->removeExtra($key);`
      })
    ]
  ];
}
function extraAccessors(scope) {
  const { node, undeclared, additional, properties: properties2 } = scope.unit;
  const parts = conjunctsOf(node).map(({ keywords }) => keywords);
  const patterns = uniqueBy(
    parts.flatMap(({ patternProperties = [] }) => patternProperties),
    ({ pattern: pattern2 }) => pattern2.text
  );
  const isOffered = properties2?.length === 0 || parts.some((part) => part.additionalProperties ?? part.unevaluatedProperties);
  const hasAdditional2 = isOffered && additional.kinds !== 0;
  if (!hasAdditional2 && patterns.length === 0) return code``;
  scope.api.readsUndeclared = true;
  const isAdditional = negate(conditionFor(any(patterns.map(({ pattern: pattern2 }) => matches(pattern2))), KEY, scope));
  const named = /* @__PURE__ */ new Set();
  const arms = patterns.map(({ pattern: pattern2, schema }) => {
    const alias = member(schema.site.value, "key");
    const names = [pattern2.text, typeof alias === "string" ? alias : void 0].filter(isDefined).filter((name) => !named.has(name) && named.add(name));
    return [
      labelList(names),
      code`static fn (string $key): bool => ${print(conditionFor(matches(pattern2), KEY, scope))}`
    ];
  });
  const selection = matchExpression(code`$patternOrKey`, [
    ...arms,
    [code`default`, code`throw self::unknownPattern($patternOrKey)`]
  ]);
  return paragraphs([
    ...hasAdditional2 ? additionalAccessors(additional, isAdditional === TRUE ? void 0 : print(isAdditional), scope) : [],
    patterns.length > 0 && mapGetter(
      "getPatternProperties",
      [code`string $patternOrKey`],
      typeOf(void 0),
      code`self::whereKey($this->presentMembers(), ${selection})`,
      scope
    ),
    !isMixed(undeclared) && undeclared.kinds !== 0 && method({
      head: code`protected static function readExtra`,
      parameters: [code`string $key`, code`mixed $value`],
      returns: code`mixed`,
      body: lines([
        declareRaw(undeclared, code`$value`, scope),
        code`return ${read(undeclared, { value: code`$value`, context: KEY }, scope)};`
      ])
    })
  ]);
}

// core/emit/php/hydrate.ts
var MAX_OPTIONAL_LOOKUPS = 8;
var OWNER = { value: code`$data`, known: OBJECT, label: "" };
function isMutable({ options }) {
  return !options.immutable || options.populate;
}
function constantDefault({ value, type }, whole) {
  const isEmpty2 = !isScalar(value) && Object.keys(value).length === 0;
  const isConverted = conversionsIn(whole).length > 0 && (!isEmpty2 || whole.conversions.filters.length > 0);
  if (isConverted) return void 0;
  if (isNumber(value)) {
    const asFloat = (whole.kinds & FRACTION) !== 0 && !keepsNumbers(whole);
    return asFloat || fitsInt64(value) ? number(value, asFloat) : void 0;
  }
  if (isScalar(value) || isList(value) && value.every((item) => typeof item === "string")) return literal(value);
  return isEmpty2 && (isList(value) || type.objects.every(({ shape }) => shape.is === "map")) ? code`[]` : void 0;
}
function initialValue({ defaults, style, type }) {
  const only2 = sole(defaults);
  return (only2?.when === ALWAYS ? constantDefault(only2, type) : void 0) ?? (style.orNull ? code`null` : void 0);
}
function typeOfDefault({ value, type }, field) {
  if (!isScalar(value)) return isMixed(type) || isMixed(field.type) ? UNKNOWN : withoutNull(type);
  const kinds = field.type.kinds & (isNumber(value) ? NUMBER : kindOf(value));
  const enums = field.type.conversions.enums.filter((node) => enumerationOf(node).kinds & kinds);
  const conversions = { ...field.type.conversions, enums, isDate: field.type.conversions.isDate && kinds === STRING };
  return { ...field.type, kinds, lists: [], objects: [], conversions, node: void 0 };
}
function defaultValue(entry, field, scope) {
  const type = typeOfDefault(entry, field);
  const declaration = (name) => {
    const doc = preciseType(type, scope);
    return lines([
      docBlock(doc && code`@var ${doc}`),
      code`#[${scope.runtime("Attributes\\Internal")}]`,
      code`private static ${nativeType(type, scope)} ${name};`
    ]);
  };
  const write = (name) => {
    const doc = preciseType(type, scope);
    return code`
      ${docBlock(doc && code`@return ${doc}`)}
      private static function ${name}(): ${nativeType(type, scope)}
      {
          ${declareRaw(type, code`$value`, scope)}
          $value = ${scope.runtime("Json")}::parse(${string(stringify(entry.value))});

          return ${read(type, { value: code`$value` }, scope)};
      }`;
  };
  const constant2 = constantDefault(entry, field.type);
  if (constant2) return constant2;
  const fresh = code`${scope.helper("default", entry, () => field.accessor, write)}()`;
  const canChange = isMutable(scope) && classesIn(entry.type).length > 0 || conversionsIn(field.type).some(({ filters }) => filters.length > 0);
  return canChange ? fresh : code`${scope.cache(entry, `default${field.accessor}`, declaration)} ??= ${fresh}`;
}
function hasConstantDefault({ defaults, type }) {
  const only2 = sole(defaults);
  return only2?.when === ALWAYS && constantDefault(only2, type) !== void 0;
}
function applyDefaults(field, scope) {
  if (field.defaults.length === 0 || hasConstantDefault(field)) return void 0;
  const arms = field.defaults.map(
    (entry) => [conditionFor(entry.when, OWNER, scope), defaultValue(entry, field, scope)]
  );
  const certain = arms.findIndex(([when2]) => when2 === TRUE);
  const value = select(certain < 0 ? arms : arms.slice(0, certain), arms[certain]?.[1] ?? code`null`);
  const isAbsent = field.skipsNull ? code`!isset($values[${field.quotedKey}])` : code`!\array_key_exists(${field.quotedKey}, $values)`;
  return ifThen(atom(isAbsent), code`$model->${field.name} = ${value};`);
}
function lookUp(field, scope) {
  const { type, name, quotedKey } = field;
  const value = code`$values[${quotedKey}]`;
  const assign = (known2) => code`$model->${name} = ${read(type, { value, known: known2, context: OWNER }, scope)};`;
  if (field.isRequired) return assign(type.kinds);
  if ((field.defaults.length > 0 || type.conversions.replaced & NULL) && type.kinds & NULL)
    return ifThen(atom(code`\array_key_exists(${quotedKey}, $values)`), assign(type.kinds));
  return type.kinds === NULL ? code`` : ifThen(atom(code`isset(${value})`), assign(type.kinds & ~NULL));
}
function readByLookups(fields, scope) {
  const entries2 = fields.map(({ key: key2, quotedKey, isRequired, type }) => {
    const name = /^[a-z]\w*$/i.test(key2) ? identifier(key2) : quotedKey;
    return code`${name}${!isRequired && code`?`}: ${rawType(type, scope)}`;
  });
  const flat2 = join5(entries2, ", ");
  const shape = fits(flat2, 80) ? code`array{${flat2}}` : code`
    array{
        ${join5(entries2, ",\n")},
    }`;
  return lines([
    docBlock(code`@var ${shape} $values`),
    code`$values = (array) $data;`,
    ...fields.map((field) => lookUp(field, scope))
  ]);
}
function readInOnePass(fields, scope) {
  const value = code`$value`;
  const cases = fields.map(({ key: key2, name, type, skipsNull }) => {
    const body2 = lines([
      declareRaw(type, value, scope),
      code`$model->${name} = ${read(type, { value, context: OWNER }, scope)};`
    ]);
    return [key2, skipsNull ? ifThen(atom(code`$value !== null`), body2) : body2];
  });
  const isReused = fields.some((field) => field.defaults.length > 0 && !hasConstantDefault(field));
  const loop = forEach(isReused ? code`$values` : code`(array) $data`, code`$key`, value, switchOnKey(cases));
  return lines([isReused && code`$values = (array) $data;`, loop]);
}
function hydrateMethod(fields, scope) {
  const canLookUp = fields.every(({ key: key2 }) => isDocSafe(key2)) && fields.filter(({ isRequired }) => !isRequired).length <= MAX_OPTIONAL_LOOKUPS;
  const reading = fields.length > 0 && (canLookUp ? readByLookups : readInOnePass)(fields, scope);
  const holdsModels = isMutable(scope) && fields.some(({ type }) => classesIn(type).length > 0);
  const hasHooks = scope.additions.some(({ beforeConstruct, afterConstruct }) => beforeConstruct ?? afterConstruct);
  const filler = (head) => code`
    ${head}(\stdClass $data): self
    {
        $model = (self::$modelClass ??= new \ReflectionClass(self::class))->newInstanceWithoutConstructor();
        $model->modelData = $data;
        ${reading}
        ${lines(fields.map((field) => applyDefaults(field, scope)))}

        return $model${holdsModels && code`->claimNested()`};
    }`;
  if (!hasHooks) return lines([code`/** @internal */`, filler(code`public static function hydrate`)]);
  return code`
    /** @internal */
    public static function hydrate(\stdClass $data): self
    {
        return self::constructChecked($data);
    }

    ${filler(code`protected static function hydrateWithoutHooks`)}`;
}

// core/emit/php/class.ts
function propertyDeclaration(field, scope) {
  const doc = preciseType(field.type, scope, field.style);
  const initial = initialValue(field);
  return lines([
    docBlock(doc && code`@var ${doc}`),
    propertyAttributes(field, scope),
    code`protected ${nativeType(field.type, scope, field.style)} ${field.parameter}${initial && code` = ${initial}`};`
  ]);
}
function isAlwaysModel({ unit: { type, node } }) {
  return type.kinds === OBJECT && type.objects.every(({ shape }) => shape.is === "class" && shape.node === node);
}
function fromJsonMethod(scope) {
  const { type } = scope.unit;
  const style = { isLateBound: true };
  const doc = type.kinds === 0 ? void 0 : preciseType(type, scope, style);
  const value = code`$value`;
  return method({
    doc: docBlock(doc && code`@return ${doc}`),
    head: code`public static function fromJson`,
    parameters: [code`string $json`],
    returns: nativeType(type, scope, style),
    body: code`
      ${declareRaw(type, value, scope)}
      $value = self::decodeJson($json);

      return ${read(type, { value, isWhole: true }, scope)};`
  });
}
function readValueMethod(scope) {
  const { node } = scope.unit;
  const type = typeOf(node);
  if (!isNamed(node) || !needsReader(type)) return void 0;
  const doc = preciseType(type, scope);
  return method({
    doc: docBlock(lines([code`@internal`, doc && code`@return ${doc}`])),
    head: code`public static function readValue`,
    parameters: [code`mixed $value`],
    returns: nativeType(type, scope),
    body: lines([declareRaw(type, code`$value`, scope), code`return ${read(type, { value: code`$value` }, scope)};`])
  });
}
function errorOverrides(scope) {
  const { collectErrors, errorRegistryClass, exceptionClass } = scope.options;
  if (collectErrors && errorRegistryClass) {
    const returns = scope.runtime("Exception\\ErrorRegistryExceptionInterface");
    return method({
      head: code`protected static function newRegistry`,
      returns,
      body: code`return new ${absolute(errorRegistryClass)}();`
    });
  }
  if (collectErrors || !exceptionClass) return void 0;
  return method({
    head: code`protected static function firstError`,
    parameters: [code`${scope.runtime("Exception\\ValidationException")} $error`],
    returns: code`\Throwable`,
    body: code`return new ${absolute(exceptionClass)}($error->getMessage(), 0, $error);`
  });
}
function settings(fields, scope) {
  const { options, unit } = scope;
  const { graph } = unit.node.document;
  const hidden = (fields ?? []).filter((field) => isHidden(field, scope));
  const usesFilters = graph.usesFilters.get();
  const rewritesOutput = options.hideWriteOnly || usesFilters || graph.plugins.offer("extendClass");
  return lines([
    fields && code`protected const GENERATED_CLASS = self::class;`,
    (!options.collectErrors || unit.enumeration) && code`protected const COLLECTS_ERRORS = ${literal(options.collectErrors)};`,
    (usesFilters || unit.enumeration) && code`protected const TRANSFORMED = ${usesFilters ? transformedClasses(options) : code`[]`};`,
    fields && rewritesOutput && code`protected const REWRITES_OUTPUT = true;`,
    hidden.length > 0 && code`protected const HIDDEN = ${array(hidden.map(({ quotedKey }) => quotedKey))};`
  ]);
}
function serializersMethod(fields, scope) {
  const members4 = [...fields, { quotedKey: code`null`, type: scope.unit.undeclared }];
  const arms = members4.flatMap(({ quotedKey, type }) => {
    const closure = serializer(type, scope);
    return closure ? [[quotedKey, closure]] : [];
  });
  if (arms.length === 0) return void 0;
  return method({
    head: code`protected static function outputRuleFor`,
    parameters: [code`?string $key`],
    returns: code`?\Closure`,
    body: code`return ${matchExpression(code`$key`, [...arms, [code`default`, code`null`]])};`
  });
}
function modelMethods(fields, scope) {
  return paragraphs([
    createMethod(fields, scope),
    ...fields.map((field) => accessors2(field, scope)),
    scope.options.populate && method({
      doc: docBlock(
        code`Changes several properties, all or nothing.`,
        code`@param array<array-key, mixed> $modelData`
      ),
      head: scope.offer("populate"),
      parameters: [code`array $modelData`],
      returns: code`static`,
      body: code`return $this->changeMembers($modelData);`
    }),
    extraAccessors(scope),
    hookMethods(scope),
    hydrateMethod(fields, scope),
    scope.options.serialization && serializersMethod(fields, scope)
  ]);
}
function heading(scope, isPublic) {
  const { node, enumeration, properties: properties2 } = scope.unit;
  const name = scope.nameOf(node);
  if (enumeration) return code`enum ${name}${backing(enumeration)}`;
  if (!properties2) return code`${!isPublic && code`final `}class ${name} extends ${scope.runtime("Schema")}`;
  const serializes = scope.options.serialization ? [scope.runtime("Interfaces\\SerializationInterface"), code`\JsonSerializable`] : [];
  const interfaces = [...serializes, ...classNames(scope, "interfaces")];
  const base = scope.runtime(isMutable(scope) ? "MutableModel" : "Model");
  return code`class ${name} extends ${base}${interfaces.length > 0 && code` implements ${join5(interfaces, ", ")}`}`;
}
function modelState(fields, scope) {
  const reflection = code`
    /** @var \ReflectionClass<self> */
    #[${scope.runtime("Attributes\\Internal")}]
    private static \ReflectionClass $modelClass;`;
  return paragraphs([...fields.map((field) => propertyDeclaration(field, scope)), reflection, scope.writeCaches()]);
}
function classDeclaration(fields, scope) {
  const { node, isRoot: isRoot2, enumeration } = scope.unit;
  const serializes = fields !== void 0 && scope.options.serialization;
  if (serializes) scope.api.methods.push("toArray()", "toJSON()");
  const isEntry = isRoot2 || fields !== void 0;
  const methods = paragraphs([
    isEntry && !isAlwaysModel(scope) && fromJsonMethod(scope),
    enumeration && plainEnumMethods(enumeration, scope),
    fields && modelMethods(fields, scope),
    readValueMethod(scope),
    lines([code`/** @internal */`, checkMethod(code`public`, code`checkValue`, node, scope)]),
    isEntry && errorOverrides(scope),
    scope.writeHelpers()
  ]);
  const traits = [
    isEntry && isAlwaysModel(scope) && scope.runtime("Parsing"),
    serializes && scope.runtime("Serialization"),
    enumeration && isEntry && scope.runtime("Validation"),
    ...classNames(scope, "traits")
  ];
  const body2 = paragraphs([
    lines(traits.map((trait) => trait && code`use ${trait};`)),
    enumeration && enumCases(enumeration),
    isEntry && settings(fields, scope),
    scope.writeConstants(),
    fields && modelState(fields, scope),
    methods
  ]);
  const isPublic = isEntry || enumeration !== void 0;
  return code`
    ${docBlock(summary(node.keywords), lines([annotationTags(node.keywords), !isPublic && code`@internal`]))}
    ${classAttributes(scope)}
    ${heading(scope, isPublic)}
    {
        ${body2}
    }`;
}

// core/emit/labels.ts
var MAX_WORDS = 3;
var WORDS2 = {
  items: "Item",
  prefixItems: "Item",
  additionalProperties: "Value",
  patternProperties: "PatternValue",
  propertyNames: "Key"
};
function wordFor({ keyword, key: key2 }) {
  if (keyword === "properties" || keyword === "$defs") return pascalCase(key2 ?? "");
  const word = WORDS2[keyword] ?? (keyword === "" ? "Root" : pascalCase(keyword));
  return keyword === "patternProperties" || key2 === void 0 ? word : word + (/^\d+$/.test(key2) ? Number(key2) + 1 : pascalCase(key2));
}
function labelOf(node, owner) {
  const words = [];
  for (let site = node.site; site && site !== owner.site && words.length < MAX_WORDS; site = site.parent) {
    words.unshift(wordFor(site));
    if (site.keyword === "$defs") break;
  }
  return [...words.join("")].slice(-80).join("").replace(new RegExp("^\\p{M}+", "u"), "");
}

// core/emit/scope.ts
var SYMBOL_MARK = "";
function symbol(text2) {
  return trusted(`${SYMBOL_MARK}${text2}${SYMBOL_MARK}`);
}
function fillSymbols(text2, resolve12) {
  const names = /* @__PURE__ */ new Map();
  const parts = text2.split(SYMBOL_MARK);
  for (let index = 1; index < parts.length; index += 2) {
    const name = parts[index] ?? "";
    parts[index] = getOrCreate(names, name, () => resolve12(name));
  }
  return parts.join("");
}
var DraftScope = class {
  unit;
  options;
  references = /* @__PURE__ */ new Map();
  support = /* @__PURE__ */ new Set();
  api = { methods: [], readsUndeclared: false, accessors: /* @__PURE__ */ new Map() };
  names;
  constants = /* @__PURE__ */ new Map();
  helpers = /* @__PURE__ */ new Map();
  unwritten = [];
  constructor(unit, reserved) {
    this.unit = unit;
    this.options = unit.node.options;
    this.names = new NamePool(reserved);
  }
  label(node) {
    return labelOf(node, this.unit.node);
  }
  /** Notes a member that callers can use. It belongs to the property with this key, or else to the class. */
  expose(member2, key2) {
    (key2 === void 0 ? this.api.methods : getOrCreate(this.api.accessors, key2, () => [])).push(member2);
  }
  constant(key2, wish, value) {
    const { name } = getOrCreate(this.constants, key2, () => {
      const own = trusted(this.names.claim(constantCase(wish).replace(new RegExp("^(?=\\p{N})", "u"), "_")).toUpperCase());
      return { name: own, declaration: this.declareConstant(own, value()) };
    });
    return this.own(name);
  }
  /** A private function, written once for each key. It is written later, so that it may call itself. */
  helper(verb, key2, label, write) {
    return getOrCreate(
      getOrCreate(this.helpers, verb, () => /* @__PURE__ */ new Map()),
      key2,
      () => {
        const name = trusted(this.names.claim(verb + label()));
        this.unwritten.push(() => write(name));
        return this.own(name);
      }
    );
  }
  writeHelpers() {
    const functions = [];
    for (const write of this.unwritten) functions.push(write());
    return paragraphs(functions);
  }
  writeConstants() {
    return paragraphs([...this.constants.values()].map(({ declaration }) => declaration));
  }
  /** As wide as a usual name, for the sake of line breaks. */
  indexOf(node) {
    return String(getOrCreate(this.references, node, () => this.references.size)).padStart(16, "0");
  }
};

// core/emit/php/class-scope.ts
var INHERITED = [
  "checkValue",
  "readValue",
  "readExtra",
  "COLLECTS_ERRORS",
  "REWRITES_OUTPUT",
  "HIDDEN",
  "TRANSFORMED",
  "GENERATED_CLASS"
];
var ClassScope = class extends DraftScope {
  /** What plugins add to the class. */
  additions;
  /** Set while another class of the same schema is written, in which `self` means something else. */
  isCompanion = false;
  caches = /* @__PURE__ */ new Map();
  constructor(unit, additions) {
    super(unit, [...INHERITED, ...(unit.enumeration?.cases ?? []).map(({ name }) => name)]);
    this.additions = additions;
  }
  /** The class of another schema, or `self`. */
  classOf(node) {
    return node === this.unit.node && !this.isCompanion ? code`self` : this.nameOf(node);
  }
  nameOf(node) {
    return symbol(this.indexOf(node));
  }
  /** A class of the runtime, by its name below the runtime's namespace. */
  runtime(name) {
    this.support.add(name);
    return symbol(name);
  }
  /** The head of a public method, which belongs to the property with this key, or else to the class. */
  offer(name, key2) {
    this.expose(`${name}()`, key2);
    return code`public function ${identifier(name)}`;
  }
  /** A private static property. Its name has a `_` inside, as that of no schema property has. */
  cache(key2, wish, declare) {
    const cache = getOrCreate(this.caches, key2, () => {
      const name = variable(this.names.claim(`model_${wish}`));
      return { name, declaration: declare(name) };
    });
    return this.own(cache.name);
  }
  writeCaches() {
    return paragraphs([...this.caches.values()].map(({ declaration }) => declaration));
  }
  own(name) {
    return code`self::${name}`;
  }
  declareConstant(name, value) {
    return code`private const ${name} = ${value};`;
  }
};

// core/emit/php/fields.ts
var RESERVED = [
  ...["getRawModelDataInput", "getAdditionalProperties", "getAdditionalProperty", "getPatternProperties"],
  ...["$this", "$modelData", "$modelIsPlain", "$modelExtras", "$modelOwners", "$modelClass"]
];
function variableFor(accessor) {
  return new RegExp("^\\p{N}", "u").test(accessor) ? `value${accessor}` : lowerFirst(accessor);
}
function formsOf(name) {
  return [`get${name}`, `with${name}`, `without${name}`, `$${variableFor(name)}`];
}
function fieldsOf(properties2) {
  const names = memberNames(
    properties2.map(({ key: key2 }) => key2),
    new NamePool(RESERVED, formsOf)
  );
  return properties2.map((property) => {
    const accessor = names.get(property.key) ?? "";
    const name = variableFor(accessor);
    const { key: key2, notes, place, schemas, type, isRequired, defaults, skipsNull, problems } = property;
    return {
      key: key2,
      notes,
      place,
      schemas,
      type,
      isRequired,
      defaults,
      skipsNull,
      problems,
      accessor,
      name: identifier(name),
      parameter: variable(name),
      quotedKey: string(property.key),
      style: { orNull: mayBeAbsent(property) }
    };
  });
}

// core/source/runtime-files.ts
import { readdirSync as readdirSync2, readFileSync as readFileSync3 } from "node:fs";
import { join as join7 } from "node:path";
import { fileURLToPath } from "node:url";
function readRuntime(folder, extension) {
  const root = fileURLToPath(folder);
  const paths = readdirSync2(root, { recursive: true, encoding: "utf8" }).filter((path2) => path2.endsWith(extension));
  const read3 = (path2) => readFileSync3(join7(root, path2), "utf8").replaceAll("\r\n", "\n");
  return new Map(paths.sort().map((path2) => [path2.replaceAll("\\", "/"), read3(path2)]));
}

// core/emit/php/runtime.ts
var SOURCE_NAMESPACE = "Modelwright\\Runtime";
var RUNTIME_FOLDER = "Runtime";
function runtimeNamespace({ destination: destination2, runtime }) {
  return runtime?.namespace ?? `${destination2.namespace}\\${RUNTIME_FOLDER}`;
}
var sources;
function runtimeSources() {
  sources ??= readRuntime(new URL("./runtime/", import.meta.url), ".php");
  return sources;
}
var pathsByClass;
var dependencies = /* @__PURE__ */ new Map();
function usedBy(path2) {
  return getOrCreate(dependencies, path2, () => {
    const words = new Set(
      runtimeSources().get(path2)?.replace(/\/\/.*|^ *\/?\*+ [^@\n]*$/gm, "").match(/\b[A-Z]\w+/g)
    );
    pathsByClass ??= groupBy(
      runtimeSources().keys(),
      (other) => other.slice(other.lastIndexOf("/") + 1, -".php".length)
    );
    return [...words].flatMap((word) => pathsByClass?.get(word) ?? []);
  });
}
function runtimeFiles(namespace2, folder, classes) {
  const wanted = classes && [...classes].map((name) => `${name.replaceAll("\\", "/")}.php`);
  const paths = wanted ? reachable(wanted, usedBy) : [...runtimeSources().keys()];
  const header = `<?php

${textOf(headerComment("its runtime"))}
`;
  return new Map(
    paths.map((path2) => {
      const text2 = (runtimeSources().get(path2) ?? "").split(SOURCE_NAMESPACE).join(namespace2);
      return [folder + path2, header + text2.slice("<?php\n".length)];
    })
  );
}

// core/emit/php/file.ts
function split(name) {
  const cut = name.lastIndexOf("\\");
  return [name.slice(0, cut), name.slice(cut + 1)];
}
var UNION = new RegExp(
  `${SYMBOL_MARK}\\d+${SYMBOL_MARK}(?:\\|(?:${SYMBOL_MARK}\\d+${SYMBOL_MARK}|array(?=\\|)))+`,
  "g"
);
function withoutRepeats(text2, references) {
  if (new Set(references).size === references.length) return text2;
  return text2.replace(
    UNION,
    (union3) => uniqueBy(union3.split("|"), (part) => references[Number(part.slice(1, -1))] ?? part).join("|")
  );
}
function phpFile(declaration, source2, path2, placement) {
  const fullName = (classPath) => `${placement.destination.namespace}\\${classPath.replaceAll("/", "\\")}`;
  const [namespace2, own] = split(fullName(path2));
  const references = placement.referencePaths.map(fullName);
  const neighbours2 = references.map(split).filter(([home]) => home === namespace2);
  const pool = new NamePool([own, ...neighbours2.map(([, short]) => short)]);
  const imports = /* @__PURE__ */ new Map();
  const resolve12 = (symbol2) => {
    const isRuntime = !/^\d/.test(symbol2);
    const name = isRuntime ? `${runtimeNamespace(placement)}\\${symbol2}` : references[Number(symbol2)] ?? "";
    const [home, short] = split(name);
    if (home === namespace2) return short;
    const alias = pool.tryClaim(short) ? short : pool.claim((isRuntime ? "Runtime" : home.split("\\").at(-1) ?? "") + short);
    imports.set(name, code`use ${qualified(name)}${alias !== short && code` as ${identifier(alias)}`};`);
    return alias;
  };
  const body2 = fillSymbols(withoutRepeats(textOf(declaration), references), resolve12);
  const uses = [...imports].sort(([left], [right]) => compareText(left, right)).map(([, statement]) => statement);
  const preamble = paragraphs([code`declare(strict_types=1);`, code`namespace ${qualified(namespace2)};`, lines(uses)]);
  return `<?php

${textOf(headerComment(source2))}

${textOf(preamble)}

${body2}
`;
}

// core/emit/php/index.ts
var phpEmitter = {
  naming: ({ builders }) => ({
    isReserved: isReservedName,
    companions: builders ? [BUILDER_SUFFIX] : [],
    runtimeFolder: RUNTIME_FOLDER
  }),
  draft(unit, additions) {
    const scope = new ClassScope(unit, additions);
    const fields = unit.properties && fieldsOf(unit.properties);
    const declarations = /* @__PURE__ */ new Map([["", classDeclaration(fields, scope)]]);
    if (fields && scope.options.builders) declarations.set(BUILDER_SUFFIX, builderDeclaration(fields, scope));
    for (const [suffix, declaration] of declarations) declarations.set(suffix, trusted(flat(textOf(declaration))));
    const source2 = unit.node.document.label;
    return {
      references: [...scope.references.keys()],
      support: scope.support,
      api: scope.api,
      render: (placement) => new Map(
        [...declarations].map(([suffix, declaration]) => {
          const path2 = placement.path + suffix;
          return [`${path2}.php`, phpFile(declaration, source2, path2, placement)];
        })
      )
    };
  },
  assemble: (assembly) => assembly.runtime ? /* @__PURE__ */ new Map() : runtimeFiles(runtimeNamespace(assembly), `${RUNTIME_FOLDER}/`, assembly.support)
};
function sharedRuntime({ namespace: namespace2 }) {
  return runtimeFiles(namespace2, "");
}

// core/output/apply.ts
import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname as dirname4, join as join8 } from "node:path";
function removeEmptyFolders(start, root) {
  try {
    for (let folder = start; folder !== root && isInside(folder, root); folder = dirname4(folder)) rmdirSync(folder);
  } catch {
  }
}
function applyTogether({ folder, changes, debris }, base) {
  const staged = /* @__PURE__ */ new Map();
  const folders = /* @__PURE__ */ new Set();
  let current = folder;
  try {
    for (current of debris) rmSync(current, { force: true });
    for (const { path: path2, content } of changes) {
      if (content === void 0) continue;
      current = path2;
      if (!folders.has(dirname4(path2))) mkdirSync(dirname4(path2), { recursive: true });
      folders.add(dirname4(path2));
      const temporary = temporaryPath(path2);
      staged.set(path2, temporary);
      writeFileSync(temporary, content);
    }
    const deleted = changes.filter(({ content }) => content === void 0).map(({ path: path2 }) => path2);
    for (current of deleted) rmSync(current, { force: true });
    for (const [path2, temporary] of staged) {
      current = path2;
      renameSync(temporary, path2);
    }
    for (const parent of new Set(deleted.map((path2) => dirname4(path2)))) removeEmptyFolders(parent, folder);
    return void 0;
  } catch (error) {
    for (const temporary of staged.values()) rmSync(temporary, { force: true });
    return fatal(`Cannot write this file: ${causeOf(error)}.`, { label: relativePath(base, current) });
  }
}
function applyPlan(plan, base) {
  const lockPath = join8(plan.folder, "modelwright.lock");
  const lock = plan.changes.filter(({ path: path2 }) => path2 === lockPath);
  const changes = plan.changes.filter((change) => !lock.includes(change));
  return applyTogether({ ...plan, changes }, base) ?? applyTogether({ ...plan, changes: lock, debris: [] }, base);
}

// core/source/discovery.ts
var import_picomatch2 = __toESM(require_picomatch2(), 1);
import { dirname as dirname6, join as join9, resolve as resolve5 } from "node:path";

// node_modules/tinyglobby/dist/index.mjs
import { readdir, readdirSync as readdirSync3, realpath, realpathSync as realpathSync2, stat, statSync as statSync2 } from "fs";
import { isAbsolute as isAbsolute2, posix as posix2, resolve as resolve4 } from "path";
import { fileURLToPath as fileURLToPath2 } from "url";

// node_modules/fdir/dist/index.mjs
import { createRequire } from "module";
import { basename as basename4, dirname as dirname5, normalize, relative as relative2, resolve as resolve3, sep as sep2 } from "path";
import * as nativeFs from "fs";
var __require2 = /* @__PURE__ */ createRequire(import.meta.url);
function cleanPath(path2) {
  let normalized = normalize(path2);
  if (normalized.length > 1 && normalized[normalized.length - 1] === sep2) normalized = normalized.substring(0, normalized.length - 1);
  return normalized;
}
var SLASHES_REGEX = /[\\/]/g;
function convertSlashes(path2, separator) {
  return path2.replace(SLASHES_REGEX, separator);
}
var WINDOWS_ROOT_DIR_REGEX = /^[a-z]:[\\/]$/i;
function isRootDirectory(path2) {
  return path2 === "/" || WINDOWS_ROOT_DIR_REGEX.test(path2);
}
function normalizePath(path2, options) {
  const { resolvePaths, normalizePath: normalizePath$1, pathSeparator } = options;
  const pathNeedsCleaning = process.platform === "win32" && path2.includes("/") || path2.startsWith(".");
  if (resolvePaths) path2 = resolve3(path2);
  if (normalizePath$1 || pathNeedsCleaning) path2 = cleanPath(path2);
  if (path2 === ".") return "";
  const needsSeperator = path2[path2.length - 1] !== pathSeparator;
  return convertSlashes(needsSeperator ? path2 + pathSeparator : path2, pathSeparator);
}
function joinPathWithBasePath(filename, directoryPath) {
  return directoryPath + filename;
}
function joinPathWithRelativePath(root, options) {
  return function(filename, directoryPath) {
    const sameRoot = directoryPath.startsWith(root);
    if (sameRoot) return directoryPath.slice(root.length) + filename;
    else return convertSlashes(relative2(root, directoryPath), options.pathSeparator) + options.pathSeparator + filename;
  };
}
function joinPath(filename) {
  return filename;
}
function joinDirectoryPath(filename, directoryPath, separator) {
  return directoryPath + filename + separator;
}
function build$7(root, options) {
  const { relativePaths, includeBasePath } = options;
  return relativePaths && root ? joinPathWithRelativePath(root, options) : includeBasePath ? joinPathWithBasePath : joinPath;
}
function pushDirectoryWithRelativePath(root) {
  return function(directoryPath, paths) {
    paths.push(directoryPath.substring(root.length) || ".");
  };
}
function pushDirectoryFilterWithRelativePath(root) {
  return function(directoryPath, paths, filters) {
    const relativePath2 = directoryPath.substring(root.length) || ".";
    if (filters.every((filter2) => filter2(relativePath2, true))) paths.push(relativePath2);
  };
}
var pushDirectory = (directoryPath, paths) => {
  paths.push(directoryPath || ".");
};
var pushDirectoryFilter = (directoryPath, paths, filters) => {
  const path2 = directoryPath || ".";
  if (filters.every((filter2) => filter2(path2, true))) paths.push(path2);
};
var empty$2 = () => {
};
function build$6(root, options) {
  const { includeDirs, filters, relativePaths } = options;
  if (!includeDirs) return empty$2;
  if (relativePaths) return filters && filters.length ? pushDirectoryFilterWithRelativePath(root) : pushDirectoryWithRelativePath(root);
  return filters && filters.length ? pushDirectoryFilter : pushDirectory;
}
var pushFileFilterAndCount = (filename, _paths, counts, filters) => {
  if (filters.every((filter2) => filter2(filename, false))) counts.files++;
};
var pushFileFilter = (filename, paths, _counts, filters) => {
  if (filters.every((filter2) => filter2(filename, false))) paths.push(filename);
};
var pushFileCount = (_filename, _paths, counts, _filters) => {
  counts.files++;
};
var pushFile = (filename, paths) => {
  paths.push(filename);
};
var empty$1 = () => {
};
function build$5(options) {
  const { excludeFiles, filters, onlyCounts } = options;
  if (excludeFiles) return empty$1;
  if (filters && filters.length) return onlyCounts ? pushFileFilterAndCount : pushFileFilter;
  else if (onlyCounts) return pushFileCount;
  else return pushFile;
}
var getArray = (paths) => {
  return paths;
};
var getArrayGroup = () => {
  return [""].slice(0, 0);
};
function build$4(options) {
  return options.group ? getArrayGroup : getArray;
}
var groupFiles = (groups, directory, files) => {
  groups.push({
    directory,
    files,
    dir: directory
  });
};
var empty = () => {
};
function build$3(options) {
  return options.group ? groupFiles : empty;
}
var resolveSymlinksAsync = function(path2, state, callback$1) {
  const { queue, fs, options: { suppressErrors } } = state;
  queue.enqueue();
  fs.realpath(path2, (error, resolvedPath) => {
    if (error) return queue.dequeue(suppressErrors ? null : error, state);
    fs.stat(resolvedPath, (error$1, stat2) => {
      if (error$1) return queue.dequeue(suppressErrors ? null : error$1, state);
      if (stat2.isDirectory() && isRecursive(path2, resolvedPath, state)) return queue.dequeue(null, state);
      callback$1(stat2, resolvedPath);
      queue.dequeue(null, state);
    });
  });
};
var resolveSymlinks = function(path2, state, callback$1) {
  const { queue, fs, options: { suppressErrors } } = state;
  queue.enqueue();
  try {
    const resolvedPath = fs.realpathSync(path2);
    const stat2 = fs.statSync(resolvedPath);
    if (stat2.isDirectory() && isRecursive(path2, resolvedPath, state)) return;
    callback$1(stat2, resolvedPath);
  } catch (e) {
    if (!suppressErrors) throw e;
  }
};
function build$2(options, isSynchronous) {
  if (!options.resolveSymlinks || options.excludeSymlinks) return null;
  return isSynchronous ? resolveSymlinks : resolveSymlinksAsync;
}
function isRecursive(path2, resolved, state) {
  if (state.options.useRealPaths) return isRecursiveUsingRealPaths(resolved, state);
  let parent = dirname5(path2);
  let depth2 = 1;
  while (parent !== state.root && depth2 < 2) {
    const resolvedPath = state.symlinks.get(parent);
    const isSameRoot = !!resolvedPath && (resolvedPath === resolved || resolvedPath.startsWith(resolved) || resolved.startsWith(resolvedPath));
    if (isSameRoot) depth2++;
    else parent = dirname5(parent);
  }
  state.symlinks.set(path2, resolved);
  return depth2 > 1;
}
function isRecursiveUsingRealPaths(resolved, state) {
  return state.visited.includes(resolved + state.options.pathSeparator);
}
var onlyCountsSync = (state) => {
  return state.counts;
};
var groupsSync = (state) => {
  return state.groups;
};
var defaultSync = (state) => {
  return state.paths;
};
var limitFilesSync = (state) => {
  return state.paths.slice(0, state.options.maxFiles);
};
var onlyCountsAsync = (state, error, callback$1) => {
  report(error, callback$1, state.counts, state.options.suppressErrors);
  return null;
};
var defaultAsync = (state, error, callback$1) => {
  report(error, callback$1, state.paths, state.options.suppressErrors);
  return null;
};
var limitFilesAsync = (state, error, callback$1) => {
  report(error, callback$1, state.paths.slice(0, state.options.maxFiles), state.options.suppressErrors);
  return null;
};
var groupsAsync = (state, error, callback$1) => {
  report(error, callback$1, state.groups, state.options.suppressErrors);
  return null;
};
function report(error, callback$1, output2, suppressErrors) {
  if (error && !suppressErrors) callback$1(error, output2);
  else callback$1(null, output2);
}
function build$1(options, isSynchronous) {
  const { onlyCounts, group, maxFiles } = options;
  if (onlyCounts) return isSynchronous ? onlyCountsSync : onlyCountsAsync;
  else if (group) return isSynchronous ? groupsSync : groupsAsync;
  else if (maxFiles) return isSynchronous ? limitFilesSync : limitFilesAsync;
  else return isSynchronous ? defaultSync : defaultAsync;
}
var readdirOpts = { withFileTypes: true };
var walkAsync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
  state.queue.enqueue();
  if (currentDepth < 0) return state.queue.dequeue(null, state);
  const { fs } = state;
  state.visited.push(crawlPath);
  state.counts.directories++;
  fs.readdir(crawlPath || ".", readdirOpts, (error, entries2 = []) => {
    callback$1(entries2, directoryPath, currentDepth);
    state.queue.dequeue(state.options.suppressErrors ? null : error, state);
  });
};
var walkSync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
  const { fs } = state;
  if (currentDepth < 0) return;
  state.visited.push(crawlPath);
  state.counts.directories++;
  let entries2 = [];
  try {
    entries2 = fs.readdirSync(crawlPath || ".", readdirOpts);
  } catch (e) {
    if (!state.options.suppressErrors) throw e;
  }
  callback$1(entries2, directoryPath, currentDepth);
};
function build(isSynchronous) {
  return isSynchronous ? walkSync : walkAsync;
}
var Queue = class {
  count = 0;
  constructor(onQueueEmpty) {
    this.onQueueEmpty = onQueueEmpty;
  }
  enqueue() {
    this.count++;
    return this.count;
  }
  dequeue(error, output2) {
    if (this.onQueueEmpty && (--this.count <= 0 || error)) {
      this.onQueueEmpty(error, output2);
      if (error) {
        output2.controller.abort();
        this.onQueueEmpty = void 0;
      }
    }
  }
};
var Counter = class {
  _files = 0;
  _directories = 0;
  set files(num) {
    this._files = num;
  }
  get files() {
    return this._files;
  }
  set directories(num) {
    this._directories = num;
  }
  get directories() {
    return this._directories;
  }
  /**
  * @deprecated use `directories` instead
  */
  /* c8 ignore next 3 */
  get dirs() {
    return this._directories;
  }
};
var Aborter = class {
  aborted = false;
  abort() {
    this.aborted = true;
  }
};
var Walker = class {
  root;
  isSynchronous;
  state;
  joinPath;
  pushDirectory;
  pushFile;
  getArray;
  groupFiles;
  resolveSymlink;
  walkDirectory;
  callbackInvoker;
  constructor(root, options, callback$1) {
    this.isSynchronous = !callback$1;
    this.callbackInvoker = build$1(options, this.isSynchronous);
    this.root = normalizePath(root, options);
    this.state = {
      root: isRootDirectory(this.root) ? this.root : this.root.slice(0, -1),
      paths: [""].slice(0, 0),
      groups: [],
      counts: new Counter(),
      options,
      queue: new Queue((error, state) => this.callbackInvoker(state, error, callback$1)),
      symlinks: /* @__PURE__ */ new Map(),
      visited: [""].slice(0, 0),
      controller: new Aborter(),
      fs: options.fs || nativeFs
    };
    this.joinPath = build$7(this.root, options);
    this.pushDirectory = build$6(this.root, options);
    this.pushFile = build$5(options);
    this.getArray = build$4(options);
    this.groupFiles = build$3(options);
    this.resolveSymlink = build$2(options, this.isSynchronous);
    this.walkDirectory = build(this.isSynchronous);
  }
  start() {
    this.pushDirectory(this.root, this.state.paths, this.state.options.filters);
    this.walkDirectory(this.state, this.root, this.root, this.state.options.maxDepth, this.walk);
    return this.isSynchronous ? this.callbackInvoker(this.state, null) : null;
  }
  walk = (entries2, directoryPath, depth2) => {
    const { paths, options: { filters, resolveSymlinks: resolveSymlinks$1, excludeSymlinks, exclude, maxFiles, signal, useRealPaths, pathSeparator }, controller } = this.state;
    if (controller.aborted || signal && signal.aborted || maxFiles && paths.length > maxFiles) return;
    const files = this.getArray(this.state.paths);
    for (let i = 0; i < entries2.length; ++i) {
      const entry = entries2[i];
      if (entry.isFile() || entry.isSymbolicLink() && !resolveSymlinks$1 && !excludeSymlinks) {
        const filename = this.joinPath(entry.name, directoryPath);
        this.pushFile(filename, files, this.state.counts, filters);
      } else if (entry.isDirectory()) {
        let path2 = joinDirectoryPath(entry.name, directoryPath, this.state.options.pathSeparator);
        if (exclude && exclude(entry.name, path2)) continue;
        this.pushDirectory(path2, paths, filters);
        this.walkDirectory(this.state, path2, path2, depth2 - 1, this.walk);
      } else if (this.resolveSymlink && entry.isSymbolicLink()) {
        let path2 = joinPathWithBasePath(entry.name, directoryPath);
        this.resolveSymlink(path2, this.state, (stat2, resolvedPath) => {
          if (stat2.isDirectory()) {
            resolvedPath = normalizePath(resolvedPath, this.state.options);
            if (exclude && exclude(entry.name, useRealPaths ? resolvedPath : path2 + pathSeparator)) return;
            this.walkDirectory(this.state, resolvedPath, useRealPaths ? resolvedPath : path2 + pathSeparator, depth2 - 1, this.walk);
          } else {
            resolvedPath = useRealPaths ? resolvedPath : path2;
            const filename = basename4(resolvedPath);
            const directoryPath$1 = normalizePath(dirname5(resolvedPath), this.state.options);
            resolvedPath = this.joinPath(filename, directoryPath$1);
            this.pushFile(resolvedPath, files, this.state.counts, filters);
          }
        });
      }
    }
    this.groupFiles(this.state.groups, directoryPath, files);
  };
};
function promise(root, options) {
  return new Promise((resolve$1, reject) => {
    callback(root, options, (err, output2) => {
      if (err) return reject(err);
      resolve$1(output2);
    });
  });
}
function callback(root, options, callback$1) {
  let walker = new Walker(root, options, callback$1);
  walker.start();
}
function sync(root, options) {
  const walker = new Walker(root, options);
  return walker.start();
}
var APIBuilder = class {
  constructor(root, options) {
    this.root = root;
    this.options = options;
  }
  withPromise() {
    return promise(this.root, this.options);
  }
  withCallback(cb) {
    callback(this.root, this.options, cb);
  }
  sync() {
    return sync(this.root, this.options);
  }
};
var pm = null;
try {
  __require2.resolve("picomatch");
  pm = __require2("picomatch");
} catch {
}
var Builder = class {
  globCache = {};
  options = {
    maxDepth: Infinity,
    suppressErrors: true,
    pathSeparator: sep2,
    filters: []
  };
  globFunction;
  constructor(options) {
    this.options = {
      ...this.options,
      ...options
    };
    this.globFunction = this.options.globFunction;
  }
  group() {
    this.options.group = true;
    return this;
  }
  withPathSeparator(separator) {
    this.options.pathSeparator = separator;
    return this;
  }
  withBasePath() {
    this.options.includeBasePath = true;
    return this;
  }
  withRelativePaths() {
    this.options.relativePaths = true;
    return this;
  }
  withDirs() {
    this.options.includeDirs = true;
    return this;
  }
  withMaxDepth(depth2) {
    this.options.maxDepth = depth2;
    return this;
  }
  withMaxFiles(limit) {
    this.options.maxFiles = limit;
    return this;
  }
  withFullPaths() {
    this.options.resolvePaths = true;
    this.options.includeBasePath = true;
    return this;
  }
  withErrors() {
    this.options.suppressErrors = false;
    return this;
  }
  withSymlinks({ resolvePaths = true } = {}) {
    this.options.resolveSymlinks = true;
    this.options.useRealPaths = resolvePaths;
    return this.withFullPaths();
  }
  withAbortSignal(signal) {
    this.options.signal = signal;
    return this;
  }
  normalize() {
    this.options.normalizePath = true;
    return this;
  }
  filter(predicate) {
    this.options.filters.push(predicate);
    return this;
  }
  onlyDirs() {
    this.options.excludeFiles = true;
    this.options.includeDirs = true;
    return this;
  }
  exclude(predicate) {
    this.options.exclude = predicate;
    return this;
  }
  onlyCounts() {
    this.options.onlyCounts = true;
    return this;
  }
  crawl(root) {
    return new APIBuilder(root || ".", this.options);
  }
  withGlobFunction(fn) {
    this.globFunction = fn;
    return this;
  }
  /**
  * @deprecated Pass options using the constructor instead:
  * ```ts
  * new fdir(options).crawl("/path/to/root");
  * ```
  * This method will be removed in v7.0
  */
  /* c8 ignore next 4 */
  crawlWithOptions(root, options) {
    this.options = {
      ...this.options,
      ...options
    };
    return new APIBuilder(root || ".", this.options);
  }
  glob(...patterns) {
    if (this.globFunction) return this.globWithOptions(patterns);
    return this.globWithOptions(patterns, ...[{ dot: true }]);
  }
  globWithOptions(patterns, ...options) {
    const globFn = this.globFunction || pm;
    if (!globFn) throw new Error("Please specify a glob function to use glob matching.");
    var isMatch = this.globCache[patterns.join("\0")];
    if (!isMatch) {
      isMatch = globFn(patterns, ...options);
      this.globCache[patterns.join("\0")] = isMatch;
    }
    this.options.filters.push((path2) => isMatch(path2));
    return this;
  }
};

// node_modules/tinyglobby/dist/index.mjs
var import_picomatch = __toESM(require_picomatch2(), 1);
var isReadonlyArray = Array.isArray;
var BACKSLASHES = /\\/g;
var DRIVE_RELATIVE_PATH = /^[A-Za-z]:$/;
var isWin = process.platform === "win32";
var ONLY_PARENT_DIRECTORIES = /^(\/?\.\.)+$/;
function getPartialMatcher(patterns, options = {}) {
  const patternsCount = patterns.length;
  const patternsParts = Array(patternsCount);
  const matchers = Array(patternsCount);
  let i, j;
  for (i = 0; i < patternsCount; i++) {
    const parts = splitPattern(patterns[i]);
    patternsParts[i] = parts;
    const partsCount = parts.length;
    const partMatchers = Array(partsCount);
    for (j = 0; j < partsCount; j++) partMatchers[j] = (0, import_picomatch.default)(parts[j], options);
    matchers[i] = partMatchers;
  }
  return (input) => {
    const inputParts = input.split("/");
    if (inputParts[0] === ".." && ONLY_PARENT_DIRECTORIES.test(input)) return true;
    for (i = 0; i < patternsCount; i++) {
      const patternParts = patternsParts[i];
      const matcher = matchers[i];
      const inputPatternCount = inputParts.length;
      const minParts = Math.min(inputPatternCount, patternParts.length);
      j = 0;
      while (j < minParts) {
        const part = patternParts[j];
        if (part.includes("/")) return true;
        if (!matcher[j](inputParts[j])) break;
        if (!options.noglobstar && part === "**") return true;
        j++;
      }
      if (j === inputPatternCount) return true;
    }
    return false;
  };
}
var WIN32_ROOT_DIR = /^[A-Z]:\/$/i;
var isRoot = isWin ? (p) => WIN32_ROOT_DIR.test(p) : (p) => p === "/";
function buildFormat(cwd, root, absolute2) {
  if (cwd === root || root.startsWith(`${cwd}/`)) {
    if (absolute2) {
      const start = cwd.length + +!isRoot(cwd);
      return (p, isDir) => p.slice(start, isDir ? -1 : void 0) || ".";
    }
    const prefix = root.slice(cwd.length + 1);
    if (prefix) return (p, isDir) => {
      if (p === ".") return prefix;
      const result = `${prefix}/${p}`;
      return isDir ? result.slice(0, -1) : result;
    };
    return (p, isDir) => isDir && p !== "." ? p.slice(0, -1) : p;
  }
  if (absolute2) return (p) => posix2.relative(cwd, p) || ".";
  return (p) => posix2.relative(cwd, `${root}/${p}`) || ".";
}
function buildRelative(cwd, root) {
  if (root.startsWith(`${cwd}/`)) {
    const prefix = root.slice(cwd.length + 1);
    return (p) => `${prefix}/${p}`;
  }
  return (p) => {
    const result = posix2.relative(cwd, `${root}/${p}`);
    return p[p.length - 1] === "/" && result !== "" ? `${result}/` : result || ".";
  };
}
function ensureNonDriveRelativePath(path2) {
  return path2.replace(DRIVE_RELATIVE_PATH, (match) => `${match}/`);
}
var splitPatternOptions = { parts: true };
function splitPattern(path2) {
  var _result$parts;
  const result = import_picomatch.default.scan(path2, splitPatternOptions);
  return ((_result$parts = result.parts) === null || _result$parts === void 0 ? void 0 : _result$parts.length) ? result.parts : [path2];
}
var POSIX_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
var WIN32_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
var escapePosixPath = (path2) => path2.replace(POSIX_UNESCAPED_GLOB_SYMBOLS, "\\$&");
var escapeWin32Path = (path2) => path2.replace(WIN32_UNESCAPED_GLOB_SYMBOLS, "\\$&");
var escapePath = isWin ? escapeWin32Path : escapePosixPath;
function isDynamicPattern(pattern2, options) {
  if ((options === null || options === void 0 ? void 0 : options.caseSensitiveMatch) === false) return true;
  const scan = import_picomatch.default.scan(pattern2);
  return scan.isGlob || scan.negated;
}
function log(...tasks) {
  console.log(`[tinyglobby ${(/* @__PURE__ */ new Date()).toLocaleTimeString("es")}]`, ...tasks);
}
function ensureStringArray(value) {
  return typeof value === "string" ? [value] : value !== null && value !== void 0 ? value : [];
}
var PARENT_DIRECTORY = /^(\/?\.\.)+/;
var ESCAPING_BACKSLASHES = /\\(?=[()[\]{}!*+?@|])/g;
function normalizePattern(pattern2, opts, props, isIgnore) {
  var _PARENT_DIRECTORY$exe;
  const cwd = opts.cwd;
  let result = pattern2;
  if (pattern2[pattern2.length - 1] === "/") result = pattern2.slice(0, -1);
  if (result[result.length - 1] !== "*" && opts.expandDirectories) result += "/**";
  const escapedCwd = escapePath(cwd);
  result = isAbsolute2(result.replace(ESCAPING_BACKSLASHES, "")) ? posix2.relative(escapedCwd, result) : posix2.normalize(result);
  const parentDir = (_PARENT_DIRECTORY$exe = PARENT_DIRECTORY.exec(result)) === null || _PARENT_DIRECTORY$exe === void 0 ? void 0 : _PARENT_DIRECTORY$exe[0];
  const parts = splitPattern(result);
  if (parentDir) {
    const n = (parentDir.length + 1) / 3;
    let i = 0;
    const cwdParts = escapedCwd.split("/");
    while (i < n && parts[i + n] === cwdParts[cwdParts.length + i - n]) {
      result = result.slice(0, (n - i - 1) * 3) + result.slice((n - i) * 3 + parts[i + n].length + 1) || ".";
      i++;
    }
    const potentialRoot = posix2.join(cwd, parentDir.slice(i * 3));
    if (potentialRoot[0] !== "." && props.root.length > potentialRoot.length) {
      props.root = ensureNonDriveRelativePath(potentialRoot);
      props.depthOffset = -n + i;
    }
  }
  if (!isIgnore && props.depthOffset >= 0) {
    var _props$commonPath;
    (_props$commonPath = props.commonPath) !== null && _props$commonPath !== void 0 || (props.commonPath = parts);
    const newCommonPath = [];
    const length = Math.min(props.commonPath.length, parts.length);
    for (let i = 0; i < length; i++) {
      const part = parts[i];
      if (part === "**" && !parts[i + 1]) {
        newCommonPath.pop();
        break;
      }
      if (i === parts.length - 1 || part !== props.commonPath[i] || isDynamicPattern(part)) break;
      newCommonPath.push(part);
    }
    props.depthOffset = newCommonPath.length;
    props.commonPath = newCommonPath;
    props.root = ensureNonDriveRelativePath(newCommonPath.length > 0 ? posix2.join(cwd, ...newCommonPath) : cwd);
  }
  return result;
}
function processPatterns(options, patterns, props) {
  const matchPatterns = [];
  const ignorePatterns = [];
  for (const pattern2 of options.ignore) {
    if (!pattern2) continue;
    if (pattern2[0] !== "!" || pattern2[1] === "(") ignorePatterns.push(normalizePattern(pattern2, options, props, true));
  }
  for (const pattern2 of patterns) {
    if (!pattern2) continue;
    if (pattern2[0] !== "!" || pattern2[1] === "(") matchPatterns.push(normalizePattern(pattern2, options, props, false));
    else if (pattern2[1] !== "!" || pattern2[2] === "(") ignorePatterns.push(normalizePattern(pattern2.slice(1), options, props, true));
  }
  return {
    match: matchPatterns,
    ignore: ignorePatterns
  };
}
function buildCrawler(options, patterns) {
  const cwd = options.cwd;
  const props = {
    root: cwd,
    depthOffset: 0
  };
  const processed = processPatterns(options, patterns, props);
  if (options.debug) log("internal processing patterns:", processed);
  const { absolute: absolute2, caseSensitiveMatch, debug, dot, followSymbolicLinks, onlyDirectories } = options;
  const root = props.root.replace(BACKSLASHES, "");
  const matchOptions = {
    dot,
    nobrace: options.braceExpansion === false,
    nocase: !caseSensitiveMatch,
    noextglob: options.extglob === false,
    noglobstar: options.globstar === false,
    posix: true
  };
  const matcher = (0, import_picomatch.default)(processed.match, matchOptions);
  const ignore = (0, import_picomatch.default)(processed.ignore, matchOptions);
  const partialMatcher = getPartialMatcher(processed.match, matchOptions);
  const format4 = buildFormat(cwd, root, absolute2);
  const excludeFormatter = absolute2 ? format4 : buildFormat(cwd, root, true);
  const excludePredicate = (_, p) => {
    const relativePath2 = excludeFormatter(p, true);
    return relativePath2 !== "." && !partialMatcher(relativePath2) || ignore(relativePath2);
  };
  let maxDepth;
  if (options.deep !== void 0) maxDepth = Math.round(options.deep - props.depthOffset);
  const crawler = new Builder({
    filters: [debug ? (p, isDirectory) => {
      const path2 = format4(p, isDirectory);
      const matches3 = matcher(path2) && !ignore(path2);
      if (matches3) log(`matched ${path2}`);
      return matches3;
    } : (p, isDirectory) => {
      const path2 = format4(p, isDirectory);
      return matcher(path2) && !ignore(path2);
    }],
    exclude: debug ? (_, p) => {
      const skipped = excludePredicate(_, p);
      log(`${skipped ? "skipped" : "crawling"} ${p}`);
      return skipped;
    } : excludePredicate,
    fs: options.fs,
    pathSeparator: "/",
    relativePaths: !absolute2,
    resolvePaths: absolute2,
    includeBasePath: absolute2,
    resolveSymlinks: followSymbolicLinks,
    excludeSymlinks: !followSymbolicLinks,
    excludeFiles: onlyDirectories,
    includeDirs: onlyDirectories || !options.onlyFiles,
    maxDepth,
    signal: options.signal
  }).crawl(root);
  if (options.debug) log("internal properties:", {
    ...props,
    root
  });
  return [crawler, cwd !== root && !absolute2 && buildRelative(cwd, root)];
}
function formatPaths(paths, mapper) {
  if (mapper) for (let i = paths.length - 1; i >= 0; i--) paths[i] = mapper(paths[i]);
  return paths;
}
var defaultOptions = {
  caseSensitiveMatch: true,
  debug: !!process.env.TINYGLOBBY_DEBUG,
  expandDirectories: true,
  followSymbolicLinks: true,
  onlyFiles: true
};
function getOptions(options) {
  const opts = Object.assign({}, options);
  for (const key2 in defaultOptions) if (opts[key2] === void 0) Object.assign(opts, { [key2]: defaultOptions[key2] });
  opts.cwd = (opts.cwd instanceof URL ? fileURLToPath2(opts.cwd) : resolve4(opts.cwd || process.cwd())).replace(BACKSLASHES, "/");
  opts.ignore = ensureStringArray(opts.ignore);
  opts.fs && (opts.fs = {
    readdir: opts.fs.readdir || readdir,
    readdirSync: opts.fs.readdirSync || readdirSync3,
    realpath: opts.fs.realpath || realpath,
    realpathSync: opts.fs.realpathSync || realpathSync2,
    stat: opts.fs.stat || stat,
    statSync: opts.fs.statSync || statSync2
  });
  if (opts.debug) log("globbing with options:", opts);
  return opts;
}
function getCrawler(globInput, inputOptions = {}) {
  var _ref;
  if (globInput && (inputOptions === null || inputOptions === void 0 ? void 0 : inputOptions.patterns)) throw new Error("Cannot pass patterns as both an argument and an option");
  const isModern = isReadonlyArray(globInput) || typeof globInput === "string";
  const patterns = ensureStringArray((_ref = isModern ? globInput : globInput.patterns) !== null && _ref !== void 0 ? _ref : "**/*");
  const options = getOptions(isModern ? inputOptions : globInput);
  return patterns.length > 0 ? buildCrawler(options, patterns) : [];
}
function globSync(globInput, options) {
  const [crawler, relative3] = getCrawler(globInput, options);
  return crawler ? formatPaths(crawler.sync(), relative3) : [];
}

// core/source/discovery.ts
var SCHEMA_FILE = /\.(json|ya?ml)$/i;
var CONFIG_FILE2 = /(^|[\\/])modelwright\.ya?ml$/;
function splitSource(text2, folder) {
  const path2 = resolve5(folder, text2);
  const stats = statOrNothing(path2);
  if (stats) return stats.isDirectory() ? { base: path2, glob: "**/*" } : { base: dirname6(path2) };
  const { base, glob, isGlob } = import_picomatch2.default.scan(text2);
  if (isGlob) return { base: resolve5(folder, base), glob };
  return SCHEMA_FILE.test(path2) ? { base: dirname6(path2) } : { base: path2, glob: "**/*" };
}
function sourceFolders(config, target2) {
  return target2.sources.filter(({ text: text2 }) => !isWebUrl(text2)).map(({ text: text2 }) => splitSource(text2, config.folder)).map(({ base, glob }) => ({ folder: base, isSearched: glob !== void 0 }));
}
function sourceFiles(config, target2) {
  const files = target2.sources.filter(
    ({ text: text2 }) => !isWebUrl(text2) && splitSource(text2, config.folder).glob === void 0
  );
  return files.map(({ text: text2 }) => resolve5(config.folder, text2));
}
function configuredFolders(config) {
  const sources3 = config.targets.flatMap((target2) => sourceFolders(config, target2));
  return [...sources3.map(({ folder }) => folder), ...config.refs.map.values()];
}
function outputFolders({ targets, runtime }) {
  return [...targets, ...runtime ? [runtime] : []].map(({ output: output2 }) => output2);
}
function looksLikeSchemaFile(path2) {
  return SCHEMA_FILE.test(path2) && !CONFIG_FILE2.test(path2);
}
function listSchemaFiles(base, glob, ignore = []) {
  const found = globSync(glob, { cwd: base, ignore: ["**/node_modules/**", ...ignore], expandDirectories: false });
  return found.filter(looksLikeSchemaFile).map((path2) => join9(base, path2));
}
function exclusion(config, target2) {
  if (target2.options.exclude.length === 0) return () => false;
  const globs = target2.options.exclude.map((glob) => glob.replace(/^\.\/|\/$/g, "")).map((glob) => glob.includes("/") ? glob : `**/${glob}`);
  const matches3 = (0, import_picomatch2.default)([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
  return (path2, base) => matches3(relativePath(base, path2)) || matches3(relativePath(config.folder, path2));
}
function expand(source2, config, target2) {
  const { text: text2, place } = source2;
  if (isWebUrl(text2)) {
    if (!URL.canParse(text2)) return fatal(`The source ${publicUrl(text2)} is not a valid URL.`);
    return [{ location: new URL(text2).href.replace(/#.*/, ""), base: void 0, folders: [], source: source2 }];
  }
  const { base, glob } = splitSource(text2, config.folder);
  const file = resolve5(config.folder, text2);
  if (!statOrNothing(glob === void 0 ? file : base)) {
    return fatal(`The source "${text2}" does not exist.`, place, place && "Paths are relative to the config file.");
  }
  const isExcluded = exclusion(config, target2);
  const outputs = outputFolders(config).filter((output2) => !isInside(base, output2));
  const paths = (glob === void 0 ? [file] : listSchemaFiles(base, glob)).filter(
    (path2) => !isExcluded(path2, base) && !outputs.some((output2) => isInside(path2, output2))
  );
  if (paths.length === 0) return fatal(`The source "${text2}" matches no .json, .yaml or .yml file.`, place);
  return paths.map((path2) => ({
    location: path2,
    base,
    folders: relativePath(base, path2).split("/").slice(0, -1),
    source: source2
  }));
}
function discover(config, target2, provided) {
  const results = target2.sources.map((source2) => provided?.get(source2) ?? expand(source2, config, target2));
  const entries2 = results.flatMap((result) => Array.isArray(result) ? result : []);
  entries2.sort(
    (left, right) => compareText(left.location, right.location) || right.folders.length - left.folders.length
  );
  return {
    entries: uniqueBy(entries2, ({ location }) => location),
    problems: results.flatMap((result) => Array.isArray(result) ? [] : [result])
  };
}

// core/source/store.ts
import { createHash } from "node:crypto";
import { pathToFileURL as pathToFileURL3 } from "node:url";

// core/source/openapi.ts
function apiVersionOf(value) {
  const stated = (key2) => {
    const version = member(value, key2);
    return typeof version === "number" ? version.toFixed(1) : typeof version === "string" ? version.trim() : void 0;
  };
  const [openapi, swagger] = [stated("openapi"), stated("swagger")];
  if (openapi !== void 0) return /^3\.[0-2](?!\d)/.exec(openapi)?.[0] ?? "unknown";
  return swagger === void 0 ? void 0 : /^2(\.0)*$/.test(swagger) ? "2.0" : "unknown";
}
function componentsPointer(version) {
  return version === "2.0" ? "/definitions" : "/components/schemas";
}
var METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];
function child(part, key2) {
  return { ...part, pointer: appendPointer(part.pointer, key2), value: member(part.value, key2) };
}
function members2(part) {
  return entriesOf(part.value).map(([key2]) => [key2, child(part, key2)]);
}
function withoutExtensions(part) {
  return members2(part).filter(([key2]) => !key2.startsWith("x-"));
}
function items2(part) {
  const list = isList(part.value) ? part.value : [];
  return list.map((value, index) => ({ ...part, pointer: appendPointer(part.pointer, index), value }));
}
var BodyCollector = class {
  bodies = /* @__PURE__ */ new Map();
  visited = /* @__PURE__ */ new Set();
  dereference;
  constructor(dereference) {
    this.dereference = dereference;
  }
  addPathItem(reference2, path2) {
    const item = this.dereference(reference2);
    if (this.visited.has(item.value)) return;
    this.visited.add(item.value);
    const operations = [
      ...members2(item).filter(([key2]) => METHODS.includes(key2)),
      ...members2(child(item, "additionalOperations"))
    ];
    for (const [method2, operation] of operations) {
      const id = member(operation.value, "operationId");
      const name = typeof id === "string" ? id : `${method2.toLowerCase()} ${path2}`;
      const parameters = [...items2(child(operation, "parameters")), ...items2(child(item, "parameters"))];
      for (const parameter of parameters) this.addParameter(parameter, `${name} Request`);
      this.addMessage(child(operation, "requestBody"), `${name} Request`);
      for (const [status, response] of withoutExtensions(child(operation, "responses"))) {
        this.addMessage(response, `${name} Response ${status}`);
      }
      for (const [event, callback2] of members2(child(operation, "callbacks"))) {
        for (const [, target2] of withoutExtensions(this.dereference(callback2)))
          this.addPathItem(target2, `${name} ${event}`);
      }
    }
  }
  addParameter(reference2, name) {
    const parameter = this.dereference(reference2);
    if (member(parameter.value, "in") === "body") this.addMessage(parameter, name);
  }
  /** JSON gets the plain name; another media type with a schema of its own adds its subtype. */
  addMessage(reference2, name) {
    const message = this.dereference(reference2);
    this.add(child(message, "schema"), name);
    const media = members2(child(message, "content"));
    const main = media.find(([type]) => type === "application/json") ?? media.find(([type]) => /json/i.test(type)) ?? media[0];
    for (const [type, entry] of media) {
      const content = this.dereference(entry);
      const fullName = type === main?.[0] ? name : `${name} ${type.replace(/^.*?\/(x-www-)?|;.*/g, "")}`;
      this.add(child(content, "schema"), fullName);
      this.add(child(content, "itemSchema"), `${fullName} Item`);
    }
  }
  add(schema, name) {
    const key2 = `${schema.document.url}#${schema.pointer}`;
    if (isObject(schema.value) && !this.bodies.has(key2)) this.bodies.set(key2, { ...schema, name });
  }
};
function bodiesOf(document, version, dereference) {
  const root = { document, pointer: "", value: document.value };
  const shared2 = version === "2.0" ? root : child(root, "components");
  const collector = new BodyCollector(dereference);
  const withRole = (key2, role) => new RegExp(`${role}(body)?$`, "i").test(key2) ? key2 : `${key2} ${role}`;
  for (const [key2, part] of members2(child(shared2, "parameters")))
    collector.addParameter(part, withRole(key2, "Request"));
  for (const [key2, part] of members2(child(shared2, "requestBodies")))
    collector.addMessage(part, withRole(key2, "Request"));
  for (const [key2, part] of members2(child(shared2, "responses"))) collector.addMessage(part, withRole(key2, "Response"));
  for (const container2 of ["paths", "webhooks", "x-webhooks"]) {
    for (const [path2, item] of withoutExtensions(child(root, container2))) collector.addPathItem(item, path2);
  }
  return [...collector.bodies.values()];
}

// core/source/revision.ts
var FAR_REACHING = /"\$(id|schema|\w*[aA]nchor|dynamicRef)":|"\$ref":"[^#]|"discriminator":/;
function isSame(left, right) {
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return left === right;
  const [keys, others] = [Object.keys(left), Object.keys(right)];
  const at = (value, key2) => value[key2];
  const isAlike2 = (key2, index) => key2 === others[index] && isSame(at(left, key2), at(right, key2));
  return isObject(left) === isObject(right) && keys.length === others.length && keys.every(isAlike2);
}
function depthOf(value) {
  return typeof value === "object" && value ? 1 + Object.values(value).reduce((most, part) => Math.max(most, depthOf(part)), 0) : 0;
}
function withoutPart(value, [key2, ...rest]) {
  if (key2 === void 0 || !isObject(value)) return entriesOf(value).map(([name]) => name);
  return { ...value, [key2]: withoutPart(member(value, key2), rest) };
}
function editedComponents(before, after) {
  const version = apiVersionOf(after);
  if (version === void 0 || version === "unknown") return void 0;
  const container2 = componentsPointer(version);
  if (!isSame(withoutPart(before, splitPointer(container2)), withoutPart(after, splitPointer(container2))))
    return void 0;
  const old = valueAt(before, container2);
  const edited = entriesOf(valueAt(after, container2)).filter(([key2, schema]) => !isSame(member(old, key2), schema));
  const reachesFar = edited.some(([key2, schema]) => {
    const versions = [schema, member(old, key2) ?? null];
    return FAR_REACHING.test(stringify(versions)) || depthOf(versions) > MAX_SCHEMA_NESTING;
  });
  return reachesFar ? void 0 : edited.map(([key2]) => appendPointer(container2, key2));
}

// core/source/store.ts
var NOT_FETCHED = { status: "refused", reason: "It has not been fetched yet." };
function fingerprintOf(content) {
  return "bytes" in content ? createHash("sha1").update(content.bytes).digest("base64") : content.reason;
}
function load(content, origin) {
  return "bytes" in content ? parseDocument(content.bytes, origin) : content;
}
function revise(before, after) {
  if (before.status !== "loaded" || after.status !== "loaded") return false;
  const { value, locate } = after.document;
  const edited = editedComponents(before.document.value, value);
  if (!edited) return false;
  Object.assign(before.document, { value, locate });
  for (const pointer of edited) before.document.edits.get(pointer)?.fire();
  return true;
}
var DocumentStore = class {
  network;
  config;
  permittedFolders;
  files = /* @__PURE__ */ new Map();
  remotes = /* @__PURE__ */ new Map();
  wanted = [];
  constructor(config, environment) {
    this.config = config;
    this.network = new Network(config, environment);
    this.permittedFolders = [projectRoot(config.folder), ...configuredFolders(config)].map(realPath);
  }
  /** The absolute path of every file that was asked for, whether it exists or not. */
  get paths() {
    return [...this.files.keys()];
  }
  /** Whether the file was there when it was last read. */
  isLoaded(path2) {
    return (this.files.get(path2)?.loaded.get().status ?? "missing") !== "missing";
  }
  file(path2) {
    const entry = getOrCreate(this.files, path2, () => {
      const content = this.read(path2);
      return { loaded: new Variable(load(content, this.originOf(path2))), fingerprint: fingerprintOf(content) };
    });
    return entry.loaded.get();
  }
  /** Reads a known file again, and tells whether it has changed. */
  refresh(path2) {
    const entry = this.files.get(path2);
    if (!entry) return false;
    const content = this.read(path2);
    const fingerprint = fingerprintOf(content);
    if (fingerprint === entry.fingerprint) return false;
    entry.fingerprint = fingerprint;
    const loaded = load(content, this.originOf(path2));
    if (!revise(entry.loaded.get(), loaded)) entry.loaded.set(loaded);
    return true;
  }
  /** The compiler is synchronous: a URL is a failure until `fetchWanted` has run. */
  remote(url) {
    const variable2 = getOrCreate(this.remotes, url, () => {
      this.wanted.push(url);
      return new Variable(NOT_FETCHED);
    });
    return variable2.get();
  }
  /** Fetches the URLs that were asked for since the last call, and tells whether there were any. */
  async fetchWanted() {
    const queue = this.wanted;
    const anyWanted = queue.length > 0;
    this.wanted = [];
    const work = async () => {
      for (let url = queue.pop(); url !== void 0; url = queue.pop()) {
        const content = await this.network.fetch(url);
        this.remotes.get(url)?.set(load(content, { url: content.url ?? url, label: publicUrl(url) }));
      }
    };
    await Promise.all(Array.from({ length: Math.min(6, queue.length) }, work));
    return anyWanted;
  }
  /** Makes the next run ask again for the URLs that failed. */
  retryFailedFetches() {
    for (const [url, variable2] of this.remotes) {
      if (variable2.get().status === "loaded") continue;
      this.remotes.delete(url);
      variable2.fire();
    }
  }
  originOf(path2) {
    return { url: pathToFileURL3(path2).href, label: relativePath(this.config.folder, path2).normalize("NFC") };
  }
  read(path2) {
    const real = realPath(path2);
    return this.permittedFolders.some((folder) => isInside(real, folder)) ? readContent(path2) : { status: "refused", reason: "It lies outside the project and the configured folders." };
  }
};

// core/project/target-compiler.ts
import { pathToFileURL as pathToFileURL6 } from "node:url";

// core/model/chosen-names.ts
import { resolve as resolve6 } from "node:path";
import { pathToFileURL as pathToFileURL4 } from "node:url";
function nodeAt(location, graph, folders, roots) {
  const [, file = "", fragment = ""] = /^([^#]*)#?(.*)$/s.exec(location) ?? [];
  const urls = isWebUrl(file) ? [file] : folders.map((folder) => pathToFileURL4(resolve6(folder, file)).href);
  const sources3 = new Set(roots.map(({ node }) => node.document));
  const documents = file === "" ? [sole([...sources3])] : urls.map((url) => graph.documentAt(url));
  return documents.find((document) => document !== void 0)?.enter(decodePercents(fragment));
}
function chosenNames(target2, graph, folders, roots) {
  const { className: className3 } = target2.options;
  const names = /* @__PURE__ */ new Map();
  const problems = [];
  for (const [location, name] of target2.options.names) {
    const node = nodeAt(location, graph, folders, roots);
    if (node)
      names.set(node.site, name).set(roots.some((root2) => root2.node === node) ? node.site : unwrap(node).site, name);
    else {
      const hint = "Write the file as seen from the source folder or the config, then # and a JSON pointer.";
      problems.push(fatal(`There is no schema at "${location}".`, target2.placeOf("names", location), hint));
    }
  }
  const root = sole(roots);
  if (className3 !== void 0) root?.node.lifetime.track();
  if (className3 !== void 0 && root?.role === "document") names.set(root.node.site, className3);
  else if (className3 !== void 0) {
    const message = '"className" needs a source that is one JSON Schema file.';
    problems.push(fatal(message, target2.placeOf("className"), 'Name several classes with "names".'));
  }
  return { names, problems };
}

// core/plugins/plugins.ts
var PluginError = class extends Error {
  constructor(plugin, cause) {
    super(`The plugin ${JSON.stringify(plugin)} failed: ${messageOf(cause)}`);
  }
};
function guarded(name, call3) {
  try {
    return call3();
  } catch (error) {
    throw new PluginError(name, error);
  }
}
function guardedKeywords(name, keywords) {
  return Object.entries(keywords ?? {}).map(([word, keyword]) => {
    const compile = (value, schema) => guarded(name, () => {
      const rule = keyword.compile(value, schema);
      if (rule && (typeof rule.php !== "string" || typeof rule.message !== "string")) {
        throw new Error(`its keyword "${word}" must give "php" and "message" as strings.`);
      }
      return rule;
    });
    return [word, { ...keyword, compile }];
  });
}
var Plugins = class {
  keywords;
  dialects;
  plugins;
  constructor(plugins) {
    this.plugins = plugins;
    this.keywords = new Map(plugins.flatMap(({ name, keywords }) => guardedKeywords(name, keywords)));
    this.dialects = new Map(
      plugins.flatMap(
        ({ name, dialects = {} }) => Object.entries(dialects).map(
          ([uri, dialect]) => [uri, { ...dialect, keywords: Object.fromEntries(guardedKeywords(name, dialect.keywords)) }]
        )
      )
    );
  }
  offer(part) {
    return this.plugins.some((plugin) => plugin[part] !== void 0);
  }
  /** The answers of the plugins that have one, in their order. */
  ask(question) {
    return this.plugins.flatMap((plugin) => {
      const answer = guarded(plugin.name, () => question(plugin));
      return answer === void 0 || answer === null ? [] : [answer];
    });
  }
  async first(question) {
    for (const plugin of this.plugins) {
      try {
        const answer = await question(plugin);
        if (answer !== void 0 && answer !== null) return answer;
      } catch (error) {
        throw new PluginError(plugin.name, error);
      }
    }
    return void 0;
  }
};

// core/schema/graph.ts
import { fileURLToPath as fileURLToPath3 } from "node:url";

// core/source/provided.ts
var SCHEME = "provided:";
var UNANSWERED = { status: "refused", reason: "The plugins have not been asked yet." };
function load2(schema, url, label) {
  return parseDocument(Buffer.from(typeof schema === "string" ? schema : JSON.stringify(schema, null, 2)), {
    url,
    label
  });
}
var ProvidedDocuments = class {
  plugins;
  documents = /* @__PURE__ */ new Map();
  wanted = [];
  constructor(plugins) {
    this.plugins = plugins;
  }
  /** The entries for a source, if a plugin takes it for its own. */
  async entriesOf(source2) {
    const schemas = await this.plugins.first((plugin) => plugin.loadSource?.(source2.text));
    return schemas && Object.keys(schemas).sort().map((name) => {
      const location = new URL(name, `${SCHEME}/${encodeURIComponent(source2.text)}/`).href;
      this.documents.set(
        location,
        new Variable(load2(schemas[name], location, `${source2.text}/${name}`))
      );
      return { location, base: void 0, folders: name.split("/").slice(0, -1), source: source2 };
    });
  }
  /** The compiler is synchronous: a URI is a failure until `askWanted` has run. */
  at(uri) {
    if (!this.plugins.offer("loadUri") || uri.startsWith(SCHEME)) return this.documents.get(uri)?.get();
    const document = getOrCreate(this.documents, uri, () => {
      this.wanted.push(uri);
      return new Variable(UNANSWERED);
    });
    return document.get();
  }
  /** Tells whether there was anything to ask. */
  async askWanted() {
    const uris = this.wanted;
    this.wanted = [];
    for (const uri of uris) {
      const schema = await this.plugins.first((plugin) => plugin.loadUri?.(uri));
      this.documents.get(uri)?.set(schema === void 0 ? void 0 : load2(schema, uri, uri));
    }
    return uris.length > 0;
  }
};

// core/schema/outline.ts
var outlines = /* @__PURE__ */ new WeakMap();
function draw(document) {
  const declared2 = /* @__PURE__ */ new Set();
  const referred = /* @__PURE__ */ new Map();
  const visit2 = (value2, outer, idKeyword) => {
    if (isList(value2)) for (const item of value2) visit2(item, outer, idKeyword);
    if (!isObject(value2)) return;
    const id = value2.$id ?? value2[idKeyword];
    const base = typeof id === "string" && resolveUri(id, outer)?.uri || outer;
    if (base !== outer) declared2.add(base);
    const mapping = isObject(value2.discriminator) ? value2.discriminator.mapping : void 0;
    for (const reference2 of [value2.$ref, value2.$dynamicRef, ...isObject(mapping) ? Object.values(mapping) : []]) {
      const uri = typeof reference2 === "string" && reference2[0] !== "#" && resolveUri(reference2, base)?.uri;
      if (uri) referred.set(normalUrl(uri), base);
    }
    for (const key2 in value2) if (typeof value2[key2] === "object") visit2(value2[key2], base, idKeyword);
  };
  const { value, url } = document;
  const mayBeDraft4 = isObject(value) && !value.openapi && !value.swagger && !/draft-0[67]|\/20/.test(String(value.$schema));
  visit2(value, url, mayBeDraft4 ? "id" : "$id");
  return { declared: declared2, referred };
}
function outlineOf(document) {
  return getOrCreate(outlines, document, () => draw(document));
}

// core/schema/dialect-choice.ts
var MAX_META_SCHEMA_CHAIN = 8;
function pluginDialect(uri, { dialects }) {
  const [, dialect] = [...dialects].find(([known2]) => looseUri(known2) === looseUri(uri)) ?? [];
  return dialect && {
    draft: String(dialect.extends),
    without: new Set(dialect.without),
    keywords: new Map(Object.entries(dialect.keywords ?? {}))
  };
}
function statedDialect(stated, { graph, source: source2 }, complain) {
  const follow = (text2, base, steps2) => {
    const standard = pluginDialect(text2, graph.plugins) ?? standardDialect(text2);
    const uri = standard || steps2 > MAX_META_SCHEMA_CHAIN ? void 0 : resolveUri(text2, base)?.uri;
    if (uri === void 0) return standard;
    const loaded = graph.load(graph.declarerOf(uri) ?? graph.locations.of(uri) ?? uri, source2.url);
    if (loaded.status !== "loaded") return void 0;
    const { value, url } = loaded.document;
    const [parent, vocabularies] = [member(value, "$schema"), member(value, "$vocabulary")];
    for (const name of unknownVocabularies(vocabularies)) {
      complain(`The meta-schema requires the vocabulary ${name}, which modelwright does not know.`);
    }
    const inherited = typeof parent === "string" ? follow(parent, url, steps2 + 1) : void 0;
    return inherited && vocabularies !== void 0 ? withVocabularies(inherited, vocabularies) : inherited;
  };
  return follow(stated, source2.url, 0);
}

// core/schema/dynamic-scope.ts
var DynamicScope = class _DynamicScope {
  static EMPTY = new _DynamicScope([]);
  bindings;
  key;
  constructor(bindings) {
    this.bindings = new Map(bindings.sort(([left], [right]) => compareText(left, right)));
    this.key = bindings.map(([name, { label, pointer }]) => ` ${name}=${label}#${pointer}`).join("");
  }
  entering({ url, label }, { dynamicAnchors }) {
    if (dynamicAnchors.size === 0) return this;
    const added2 = [...dynamicAnchors].filter(([name]) => !this.bindings.has(name)).map(([name, pointer]) => [name, { url, label, pointer }]);
    return added2.length === 0 ? this : new _DynamicScope([...this.bindings, ...added2]);
  }
  /** Without the names that make no difference, so that a schema does not get one class per referrer. */
  keeping(matters) {
    const kept = [...this.bindings].filter(([name]) => matters(name));
    return kept.length === this.bindings.size ? this : new _DynamicScope(kept);
  }
};

// core/schema/schema-document.ts
var SchemaDocument = class {
  memos = [];
  graph;
  source;
  /** What the graph knows it by; `source.url` differs after a redirect. */
  url;
  lifetime;
  /** Set for an OpenAPI description itself, not for the files that it refers to. */
  api;
  /** The named schemas of an OpenAPI description: key to pointer. */
  components = /* @__PURE__ */ new Map();
  index;
  problems = [];
  lifetimes = /* @__PURE__ */ new Map();
  nodes = /* @__PURE__ */ new Map();
  constructor(graph, url, source2, lifetime) {
    this.graph = graph;
    this.url = url;
    this.source = source2;
    this.lifetime = lifetime;
    const { value } = source2;
    const version = apiVersionOf(value);
    if (version === "unknown") {
      const pointer = member(value, "openapi") === void 0 ? "/swagger" : "/openapi";
      this.complain(pointer, "This version is not supported: OpenAPI 3.0 to 3.2 and Swagger 2.0 are.");
    }
    this.api = version === "unknown" ? "3.2" : version;
    const inherited = this.api ?? graph.apiVersionAround(url);
    const assumed = inherited ? apiDialect(inherited) : { draft: graph.options.draft };
    const [chosen] = graph.plugins.ask((plugin) => plugin.chooseDialect?.({ source: source2.label, schema: value }));
    const stated = chosen ?? member(value, this.api ? "jsonSchemaDialect" : "$schema");
    this.index = new SiteIndex(source2.url, this.dialectFor(stated, assumed, ""), this);
    if (this.api) {
      const container2 = componentsPointer(this.api);
      for (const [key2] of entriesOf(valueAt(value, container2))) this.components.set(key2, appendPointer(container2, key2));
    } else {
      this.index.add(value, { pointer: "", parent: void 0, keyword: "", key: void 0 });
    }
    for (const pointer of this.components.values()) this.siteAt(pointer);
  }
  get label() {
    return this.source.label;
  }
  locate(pointer) {
    return this.source.locate(pointer);
  }
  /** Fires when the schema at the pointer is replaced: with its component, or else with the document. */
  lifetimeOf(pointer) {
    const component = this.componentAround(pointer);
    if (component === void 0) return this.lifetime;
    return getOrCreate(this.lifetimes, component, () => {
      const edits = getOrCreate(this.source.edits, component, () => new Signal());
      return new JointLifetime([this.lifetime, edits], () => this.forget(component));
    });
  }
  /** As `nodeAt`, for a computation that comes from outside the schema and must notice its replacement. */
  enter(pointer) {
    this.lifetimeOf(pointer).track();
    return this.nodeAt(pointer);
  }
  dialectFor(stated, outer, pointer) {
    if (typeof stated !== "string" || this.graph.options.forceDraft) return outer;
    const dialect = statedDialect(stated, this, (message) => this.complain(`${pointer}/$schema`, message));
    return dialect ? { ...dialect, api: dialect.api ?? (this.api && outer.api) } : outer;
  }
  complain(pointer, message) {
    this.problems.push(fatal(message, { document: this, pointer }));
  }
  /** A reference may lead to a place that is under no keyword; it then counts as a definition. */
  siteAt(pointer) {
    const known2 = this.index.sites.get(pointer);
    const value = known2 ? void 0 : valueAt(this.source.value, pointer);
    if (value === void 0) return known2;
    const path2 = splitPointer(pointer);
    const outer = this.componentAround(pointer) ?? this.enclosingSchema(path2);
    if (outer !== void 0 && outer !== pointer) this.siteAt(outer);
    let parent;
    for (let above = pointer; !parent && above !== ""; ) {
      above = parentPointer(above);
      parent = this.index.sites.get(above);
    }
    return this.index.add(value, { pointer, parent, keyword: "$defs", key: path2.at(-1) });
  }
  nodeAt(pointer, outer = DynamicScope.EMPTY) {
    const site = this.siteAt(pointer);
    if (!site) return void 0;
    const scope = outer.entering(this, site.resource);
    return getOrCreate(this.nodes, pointer + scope.key, () => new SchemaNode(this, site, scope));
  }
  componentAround(pointer) {
    const container2 = this.api && `${componentsPointer(this.api)}/`;
    if (!container2 || !pointer.startsWith(container2)) return void 0;
    const end = pointer.indexOf("/", container2.length);
    return end < 0 ? pointer : pointer.slice(0, end);
  }
  forget(component) {
    this.lifetimes.delete(component);
    if (!this.lifetime.isFresh) return;
    for (const [key2, node] of this.nodes) if (isWithin(node.pointer, component)) this.nodes.delete(key2);
    for (const pointer of this.index.sites.keys()) if (isWithin(pointer, component)) this.index.sites.delete(pointer);
  }
  /** The schema that a deep pointer leads into, so that a site is the same whichever reference comes first. */
  enclosingSchema(path2) {
    const last = path2.findLastIndex(
      (segment, index) => index > 0 && /^(properties|items|additionalProperties|(all|any|one)Of)$/.test(segment)
    );
    return last < 0 ? void 0 : appendPointer("", ...path2.slice(0, last));
  }
};

// core/schema/graph.ts
var NOT_ALLOWED = {
  status: "missing",
  reason: "No loaded schema has this id, and the network is not used for it.",
  hint: "Lead it to a local folder with refs.map, or list its URL under refs.allow."
};
var SchemaGraph = class {
  memos = [];
  lifetime = new Signal();
  options;
  locations;
  store;
  documents = /* @__PURE__ */ new Map();
  paths = /* @__PURE__ */ new Map();
  declarers = new VariableMap();
  apiVersions = new VariableMap();
  descriptionUrls = new Variable("");
  /** The nodes with a `journaled` result that has gone stale. Whoever acts on them empties it. */
  journal = /* @__PURE__ */ new Set();
  plugins;
  provided;
  /** Whether any schema in use has a filter. It is set from outside, once the schemas have been surveyed. */
  usesFilters = new Variable(false);
  constructor(store, options, refs2, plugins) {
    this.plugins = plugins;
    this.provided = new ProvidedDocuments(plugins);
    this.store = store;
    this.options = options;
    this.locations = new Locations(refs2.map);
  }
  /** Tells the graph which documents the target's sources are. It must not be called from a computation. */
  setSources(urls) {
    const declarers = /* @__PURE__ */ new Map();
    const apiVersions = /* @__PURE__ */ new Map();
    const descriptions = [];
    for (const url of urls) {
      const document = this.sourceAt(url);
      if (!document) continue;
      for (const uri of outlineOf(document).declared) getOrCreate(declarers, uri, () => url);
      const version = apiVersionOf(document.value);
      if (version === void 0 || version === "unknown") continue;
      descriptions.push(url);
      for (const part of this.urlsAround(url)) getOrCreate(apiVersions, part, () => version);
    }
    this.declarers.replace(declarers);
    this.apiVersions.replace(apiVersions);
    this.descriptionUrls.set(descriptions.join("\n"));
  }
  /** The source that declares this URI as an id. */
  declarerOf(uri) {
    return this.declarers.get(uri);
  }
  /** The version of the OpenAPI description that this document is a part of. */
  apiVersionAround(url) {
    return this.apiVersions.get(url);
  }
  get descriptions() {
    const urls = this.descriptionUrls.get().split("\n").filter(Boolean);
    return urls.flatMap((url) => this.documentAt(url) ?? []);
  }
  load(url, referrer = "file:") {
    if (url.startsWith("file:")) {
      if (!referrer.startsWith("file:") && !this.locations.isMapped(url)) {
        return { status: "refused", reason: "A remote document cannot refer to a local file." };
      }
      const path2 = this.paths.get(url);
      if (path2 !== void 0) return this.store.file(path2);
      const isLocal = /^file:\/\/\/(?!.*%(2f|00))/i.test(url);
      return isLocal ? this.store.file(getOrCreate(this.paths, url, () => fileURLToPath3(url))) : { status: "refused", reason: "It is not a local path." };
    }
    const document = metaSchemaAt(url);
    if (document) return { status: "loaded", document };
    const provided = this.provided.at(url);
    if (provided) return provided;
    return isWebUrl(url) && this.store.network.permits(url) ? this.store.remote(url) : NOT_ALLOWED;
  }
  documentAt(url) {
    const memo = getOrCreate(this.documents, url, () => {
      const own = new Memo(() => {
        const source2 = this.sourceAt(url);
        return source2 && new SchemaDocument(this, url, source2, own);
      });
      return own;
    });
    return memo.get();
  }
  /** The document and all that it refers to, directly or not. */
  urlsAround(start) {
    return reachable([start], (url) => {
      const document = this.sourceAt(url);
      if (!document) return [];
      const { declared: declared2, referred } = outlineOf(document);
      return [...referred].flatMap(([uri, base]) => {
        if (declared2.has(uri)) return [];
        const isThere = (candidate) => this.load(candidate, url).status === "loaded";
        return this.declarerOf(uri) ?? this.locations.candidates(uri, base, document.url).find(isThere) ?? [];
      });
    });
  }
  sourceAt(url) {
    const loaded = this.load(url);
    return loaded.status === "loaded" ? loaded.document : void 0;
  }
};

// core/schema/roots.ts
var rootsOf = memoized((document) => {
  const { api, graph } = document;
  const problems = [...document.problems];
  const rootAt = (owner, pointer, role, name) => {
    const node = owner?.enter(pointer);
    return node ? [{ node, role, name }] : [];
  };
  const { value } = document.source;
  if (!api && !graph.apiVersionAround(document.url) && member(value, "info") && (member(value, "paths") ?? member(value, "components"))) {
    const message = "This looks like an OpenAPI description, but it has no version, so it is read as a JSON Schema.";
    problems.push({
      category: "suspicious",
      message,
      at: { document, pointer: "" },
      hint: 'Add a line such as "openapi: 3.1.0".'
    });
  }
  if (!api) return { roots: graph.apiVersionAround(document.url) ? [] : rootAt(document, "", "document"), problems };
  const owners = /* @__PURE__ */ new Map([[document.source, document]]);
  const dereference = (start) => {
    const seen = /* @__PURE__ */ new Set();
    let part = start;
    for (let text2 = member(part.value, "$ref"); typeof text2 === "string"; text2 = member(part.value, "$ref")) {
      const from = owners.get(part.document);
      if (!from || seen.has(part.value)) break;
      seen.add(part.value);
      const found = findTarget(text2, from.source.url, from, { document: from, pointer: `${part.pointer}/$ref` });
      if ("message" in found) {
        problems.push(found);
        break;
      }
      const { source: source2 } = found.document;
      owners.set(source2, found.document);
      part = { document: source2, pointer: found.pointer, value: valueAt(source2.value, found.pointer) };
    }
    return part;
  };
  const components = [...document.components].flatMap(([key2, pointer]) => rootAt(document, pointer, "component", key2));
  const bodies = bodiesOf(document.source, api, dereference).flatMap(
    (body2) => rootAt(owners.get(body2.document), body2.pointer, "body", body2.name)
  );
  if (components.length + bodies.length === 0) {
    const message = "This description has no component schema and no inline body, so it gives no model.";
    problems.push({ category: "suspicious", message, at: { document, pointer: "" } });
  }
  return { roots: [...components, ...bodies], problems };
});

// core/schema/reach.ts
function journaled(compute) {
  return reporting(compute, (node) => node.document.graph.journal.add(node));
}
var Reach = class {
  values = /* @__PURE__ */ new Map();
  starts;
  valueFor;
  followersOf;
  /** `valueFor` must be `journaled`. */
  constructor(starts, valueFor, followersOf) {
    this.starts = new Set(starts);
    this.valueFor = valueFor;
    this.followersOf = followersOf;
    reachable(starts, (node) => {
      const value = valueFor(node, this.starts.has(node));
      this.values.set(node, value);
      return followersOf(value);
    });
  }
  /**
   * Computes the values of the `stale` nodes again, given the successor of each start that an edit has replaced.
   * If the starts may now lead to other schemas than before, it gives nothing and is of no further use.
   */
  renew(stale, successors) {
    const pending = new Map(successors);
    for (const node of successors.values()) this.starts.add(node);
    for (const node of stale) if (node.isCurrent && this.values.has(node)) pending.set(node, node);
    const renewals = [];
    for (const [old, node] of pending) {
      const before = this.values.get(old);
      if (before === void 0) return void 0;
      const value = this.valueFor(node, this.starts.has(node));
      const [earlier, later] = [this.dependants(before), this.dependants(value)];
      if (earlier.size !== later.size) return void 0;
      for (const [id, follower] of earlier) {
        const successor = later.get(id);
        if (!successor || successor !== follower && follower.isCurrent) return void 0;
        if (successor !== follower) pending.set(follower, successor);
      }
      renewals.push({ old, node, before, value });
    }
    for (const { old, node, value } of renewals) {
      this.values.delete(old);
      this.values.set(node, value);
      if (old !== node) this.starts.delete(old);
    }
    return stale.some((node) => !node.isCurrent && this.values.has(node)) ? void 0 : renewals;
  }
  /** The followers that might not be there without this value, by id. */
  dependants(value) {
    const followers = this.followersOf(value).filter((node) => !this.starts.has(node));
    return new Map(followers.map((node) => [node.id, node]));
  }
};

// core/schema/survey.ts
var regionOf = journaled((start) => {
  const nodes = reachable([start], (node) => [...inPlaceChildren(node), ...innerChildren(node)]);
  const problems = [...start.document.problems];
  for (const node of nodes) {
    problems.push(...node.keywords.problems ?? [], ...linksOf(node).problems, ...dispatchOf(node)?.problems ?? []);
  }
  return {
    problems,
    filtered: nodes.filter(({ keywords }) => keywords.filters),
    targets: unique(nodes.flatMap(referredBy)),
    inPlaceTargets: unique(reachable([start], inPlaceChildren).flatMap(referredBy))
  };
});
function cycleProblem(cycle) {
  const route = [...cycle.slice(0, 5), ...cycle.slice(0, 1)].map(describePlace);
  if (cycle.length > 5) route.splice(5, 0, "...");
  return fatal(
    `These references form a cycle that consumes no input: ${route.join(" -> ")}.`,
    cycle[0],
    "Validation would never end. A schema may refer to itself only for a property or an item."
  );
}
function findCycles(starts) {
  const problems = [];
  const isOpen2 = /* @__PURE__ */ new Map();
  for (const start of starts) {
    if (isOpen2.has(start) || regionOf(start).inPlaceTargets.length === 0) continue;
    const path2 = [{ node: start, next: 0 }];
    isOpen2.set(start, true);
    for (let step = path2.at(-1); step; step = path2.at(-1)) {
      const target2 = regionOf(step.node).inPlaceTargets[step.next++];
      if (!target2) {
        isOpen2.set(step.node, false);
        path2.pop();
      } else if (!isOpen2.has(target2)) {
        isOpen2.set(target2, true);
        path2.push({ node: target2, next: 0 });
      } else if (isOpen2.get(target2) && problems.length < 20) {
        const nodes = path2.map(({ node }) => node);
        problems.push(cycleProblem(nodes.slice(nodes.indexOf(target2))));
      }
    }
  }
  return problems;
}
function isNotable({ problems, filtered }) {
  return problems.length + filtered.length > 0;
}
function inPlaceIds({ inPlaceTargets }) {
  return JSON.stringify(inPlaceTargets.map(({ id }) => id));
}
var Survey = class {
  cycles;
  regions;
  /** The regions that have a fault or a filter. */
  notable;
  constructor(roots) {
    this.regions = new Reach(roots, regionOf, ({ targets }) => targets);
    this.cycles = findCycles([...this.regions.values.keys()]);
    this.notable = new Set([...this.regions.values.values()].filter(isNotable));
  }
  get faults() {
    return unique([...this.notable].flatMap(({ problems }) => problems));
  }
  get filtered() {
    return unique([...this.notable].flatMap(({ filtered }) => filtered));
  }
  /** As `Reach.renew`. An edit that could make a cycle needs a new survey. */
  renew(stale, successors) {
    const renewals = this.regions.renew(stale, successors);
    for (const { before, value } of renewals ?? []) {
      this.notable.delete(before);
      if (isNotable(value)) this.notable.add(value);
    }
    return renewals?.every(({ before, value }) => inPlaceIds(before) === inPlaceIds(value)) ?? false;
  }
};

// core/source/plugin-modules.ts
import { createHash as createHash2 } from "node:crypto";
import { resolve as resolve7 } from "node:path";
import { pathToFileURL as pathToFileURL5 } from "node:url";
var PARTS = [
  "name",
  "keywords",
  "dialects",
  "chooseDialect",
  "loadSource",
  "loadUri",
  "nameClass",
  "extendClass"
];
async function importPlugin(path2, folder) {
  const file = resolve7(folder, path2);
  const content = readContent(file);
  if (!("bytes" in content)) throw new PluginError(path2, content.reason);
  try {
    const version = createHash2("sha1").update(content.bytes).digest("hex");
    const { default: plugin } = await import(`${pathToFileURL5(file).href}?${version}`);
    if (typeof plugin !== "object" || plugin === null) throw new Error("its default export must be an object.");
    const unknown = Object.keys(plugin).find((part) => !PARTS.includes(part));
    if (unknown !== void 0) throw new Error(`"${unknown}" is no part of a plugin. ${didYouMean(unknown, PARTS)}`);
    return Object.create(plugin, { name: { value: plugin.name ?? path2 } });
  } catch (error) {
    throw new PluginError(path2, error);
  }
}
async function importPlugins(paths, folder) {
  return new Plugins(await Promise.all(paths.map((path2) => importPlugin(path2, folder))));
}

// core/checks/filter-problems.ts
var ISO_FORMATS = [void 0, "ATOM", "ISO8601", "RFC3339", "RFC3339_EXTENDED", "W3C"];
function hasValidOptions({ name, options, optionsSchema }, { document }) {
  if (optionsSchema === void 0) return true;
  const url = `urn:modelwright:filter:${name}`;
  const schema = new SchemaDocument(
    document.graph,
    url,
    documentOf(optionsSchema, { url, label: url }),
    document.lifetime
  ).nodeAt("");
  return !schema || accepts(schema, options) !== false;
}
var filterProblems = memoized((node) => {
  const at = { document: node.document, pointer: `${node.pointer}/filter` };
  const problems = [];
  let kinds = kindsOf(node) & (node.keywords.type ?? ANY);
  for (const filter2 of node.keywords.filters ?? []) {
    const subject = `The filter ${preview(filter2.name)}`;
    if (!(filter2.accepts & kinds)) {
      problems.push(
        fatal(`${subject} takes ${typeNames(filter2.accepts).join(" or ")}, which this value never is.`, at)
      );
    } else if (filter2.result && kinds === ARRAY) {
      problems.push(fatal(`${subject} transforms, which the filter of an array cannot.`, at, "Put it on the items."));
    }
    if (!hasValidOptions(filter2, node)) {
      problems.push(
        fatal(
          `${subject} does not take the options ${preview(filter2.options)}.`,
          at,
          `They must satisfy ${stringify(filter2.optionsSchema ?? true)}.`
        )
      );
    }
    if (node.options.language === "typescript" && !filter2.definition && ("createFromFormat" in filter2.options || !ISO_FORMATS.includes(filter2.options.outputFormat))) {
      problems.push(
        fatal(
          `${subject} reads and writes only ISO 8601 in TypeScript.`,
          at,
          "Declare a filter of your own under this name."
        )
      );
    }
    if (filter2.result) kinds = kinds & ~filter2.accepts | (filter2.result.kinds || OBJECT);
  }
  return problems;
});

// core/model/class-names.ts
import { createHash as createHash3 } from "node:crypto";

// core/model/site-names.ts
var MAX_TITLE_WORDS = 4;
function shortTitle({ value }) {
  const title = member(value, "title");
  if (typeof title !== "string" || wordsOf(title).length === 0) return void 0;
  return title.trim().split(/\s+/).length <= MAX_TITLE_WORDS ? typeName(title) : void 0;
}
function statedName(site) {
  const id = idOf(site.value, site.resource.dialect);
  const stem = id === void 0 ? "" : stemOf(id.replace(/#\/?$/, "").replace("#", "/"));
  return shortTitle(site) ?? (wordsOf(stem).length > 0 ? typeName(stem) : void 0);
}
function stepTo(site) {
  const { keyword, key: key2 = "", parent } = site;
  const either2 = (word, how) => {
    const stated = statedName(site);
    return stated ? { how: how === "nest" ? how : "replace", word: stated } : { how, word };
  };
  const isInClass = entriesOf(member(parent?.value, "properties")).length > 0;
  switch (keyword) {
    case "$defs":
      return { how: "nest", word: typeName(key2) };
    case "properties":
      return either2(pascalCase(key2), "nest");
    case "items":
    case "prefixItems":
    case "additionalItems":
    case "unevaluatedItems":
    case "contains":
      return either2(`Item${key2 && Number(key2) + 1}`, "extend");
    case "additionalProperties":
    case "unevaluatedProperties":
      return isInClass ? either2("AdditionalProperty", "nest") : either2("Value", "extend");
    case "patternProperties":
      return isInClass ? either2("PatternProperty", "nest") : either2("Value", "extend");
    case "anyOf":
    case "oneOf": {
      const title = shortTitle(site);
      return title ? { how: "nest", word: title } : { how: "extend", word: "" };
    }
    default:
      return { how: "extend", word: "" };
  }
}
var steps = /* @__PURE__ */ new WeakMap();
function namePath(site, anchor) {
  if (site === anchor || !site.parent) return [];
  const outer = namePath(site.parent, anchor);
  const { how, word } = getOrCreate(steps, site, () => stepTo(site));
  if (word === "") return outer;
  const kept = how === "nest" ? outer : outer.slice(0, -1);
  return [...kept, how === "extend" ? (outer.at(-1) ?? "") + word : word];
}

// core/model/root-models.ts
var fileName = memoized(({ document }) => typeName(stemOf(document.url)));
var ownName = memoized((node) => {
  const { site } = node;
  return site.key === void 0 ? statedName(site) ?? fileName(node) : typeName(site.key);
});
var isInlineObject = memoized(
  (node) => unwrap(node) === node && (hasOwnClass(node) || (kindsOf(node) & ~NULL) === OBJECT)
);
var aliasedBy2 = journaled(unwrap);
function rootModels(roots) {
  const claimed = new Set(roots.map(({ node }) => node));
  const seen = /* @__PURE__ */ new Set();
  return roots.flatMap((root) => {
    const { node, role, name } = root;
    const target2 = aliasedBy2(node);
    const isPartOfApi = role === "body" && target2.document !== node.document && !target2.document.api;
    if (seen.has(node) || role === "body" && !isPartOfApi && !isInlineObject(node)) return [];
    seen.add(node);
    if (isPartOfApi)
      return claimed.has(target2) || !claimed.add(target2) ? [] : [{ ...root, subject: target2, wish: ownName(target2) }];
    const mayLend = (role === "component" || target2.document === node.document) && !claimed.has(target2);
    if (mayLend) claimed.add(target2);
    return [
      {
        node,
        role,
        name,
        folders: root.folders,
        subject: mayLend ? target2 : node,
        wish: name === void 0 ? ownName(node) : typeName(name)
      }
    ];
  });
}

// core/model/class-names.ts
var MAX_NAME_BYTES = 200;
function fitted(name) {
  if (name.length * 3 <= MAX_NAME_BYTES || Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  const start = Buffer.from(name).subarray(0, MAX_NAME_BYTES - 9).toString().replace(/\ufffd+$/, "");
  return `${start}_${createHash3("sha256").update(name).digest("hex").slice(0, 8)}`;
}
function legal(name, rules) {
  return fitted(new RegExp("^\\p{Nd}", "u").test(name) ? `Model${name}` : rules.isReserved(name) ? `${name}Model` : name);
}
var ClassNamer = class {
  rules;
  chosen;
  pool;
  folders = /* @__PURE__ */ new Map();
  folderPaths = /* @__PURE__ */ new Map();
  anchors = /* @__PURE__ */ new Map();
  rivals = /* @__PURE__ */ new Set();
  wishes = /* @__PURE__ */ new Map();
  paths = /* @__PURE__ */ new Map();
  problems = [];
  /** `chosen` has the names that the config gives. */
  constructor(rules, chosen) {
    this.rules = rules;
    this.chosen = chosen;
    this.pool = new NamePool([], (name) => [name, ...rules.companions.map((suffix) => name + suffix)]);
  }
  name(roots, nodes) {
    this.nameRoots(roots);
    const rank = (node) => (this.chosen.has(node.site) ? 0 : 4) + (this.anchors.has(this.topOf(node.site)) ? 0 : 2) + (node.derivation ? 1 : 0);
    const wishes = nodes.filter((node) => !this.paths.has(node)).map((node) => ({ node, wish: this.wishOf(node) }));
    for (const { node, wish } of wishes) this.wishes.set(node, wish);
    const contested = [...groupBy(wishes, ({ wish }) => wish.toLowerCase()).values()].map(
      (rivals) => rivals.sort((left, right) => rank(left.node) - rank(right.node) || compareIds(left.node, right.node))
    );
    const unsettled = contested.flatMap(
      (rivals) => rivals.filter(({ node, wish }) => !(this.pool.tryClaim(wish) && this.paths.set(node, wish)))
    );
    unsettled.sort((left, right) => compareText(left.wish.toLowerCase(), right.wish.toLowerCase()));
    for (const { node, wish } of unsettled) {
      this.paths.set(node, this.pool.claim(wish));
      if (this.chosen.has(node.site) && !node.derivation) this.warn(node, `Another class is already named ${wish}.`);
    }
  }
  /** Hands a root's name on to its successor after an edit, if naming all classes anew would do the same. */
  passOnRoot(old, root) {
    const path2 = this.paths.get(old.subject);
    if (path2 === void 0 || this.claimOf(root).path !== this.wishes.get(old.subject)) return false;
    for (const { site } of [old.node, old.subject]) this.anchors.delete(site);
    this.anchors.set(root.node.site, path2).set(root.subject.site, path2);
    return this.move(old.subject, root.subject);
  }
  /** The same for any other class, once the roots have been passed on. */
  passOn(old, node) {
    if (this.paths.has(node)) return true;
    return old.site.depth === node.site.depth && this.wishOf(node) === this.wishes.get(old) && this.move(old, node);
  }
  move(old, node) {
    for (const table of [this.paths, this.wishes]) {
      const path2 = table.get(old) ?? "";
      table.delete(old);
      table.set(node, path2);
    }
    return old === node || !this.rivals.has(old);
  }
  claimOf(root) {
    const chosen = this.chosen.get(root.node.site) ?? this.chosen.get(root.subject.site);
    return { root, chosen, path: this.pathOf(root.folders, chosen ?? this.renamed(root.subject, root.wish)) };
  }
  nameRoots(roots) {
    const claims = roots.map((root) => this.claimOf(root));
    for (const { root, path: path2 } of claims) this.wishes.set(root.subject, path2);
    const rivalries2 = [...groupBy(claims, ({ path: path2 }) => path2.toLowerCase()).values()].filter(
      ({ length }) => length > 1
    );
    for (const rivals of rivalries2) {
      const [first, second] = rivals;
      const spansFiles = rivals.some(({ root }) => root.node.document !== first.root.node.document);
      const outcome = spansFiles ? "Both are named after their files." : "This one gets a number.";
      this.warn(
        second.root.node,
        `The class name ${second.path} is also claimed by ${describePlace(first.root.node)}. ${outcome}`
      );
      for (const claim2 of spansFiles ? rivals.filter(({ chosen }) => chosen === void 0) : []) {
        const { node, folders, role, wish } = claim2.root;
        claim2.path = this.pathOf(folders, fileName(node) + (role === "document" ? "" : wish));
      }
    }
    const moved = new Set(rivalries2.flat());
    for (const { root } of moved) this.rivals.add(root.subject);
    const rank = (claim2) => claim2.chosen ? 0 : moved.has(claim2) ? 2 : 1;
    claims.sort((left, right) => rank(left) - rank(right));
    const paths = this.pool.claimAll(claims.map(({ path: path2 }) => path2));
    for (const [index, { root }] of claims.entries()) {
      const path2 = paths[index] ?? "";
      this.paths.set(root.subject, path2);
      this.anchors.set(root.node.site, path2).set(root.subject.site, path2);
    }
  }
  topOf(site) {
    return site.parent && !this.anchors.has(site) ? this.topOf(site.parent) : site;
  }
  wishOf(node) {
    const top = this.topOf(node.site);
    const topPath = this.anchors.get(top) ?? legal(ownName(node.document.nodeAt(top.pointer) ?? node), this.rules);
    let anchor = node.site;
    while (anchor !== top && anchor.parent && !this.chosen.has(anchor)) anchor = anchor.parent;
    const folder = topPath.slice(0, topPath.lastIndexOf("/") + 1);
    const chosen = this.anchors.has(anchor) ? void 0 : this.chosen.get(anchor);
    const parts = [chosen ?? topPath.slice(folder.length), ...namePath(node.site, anchor)];
    const name = parts.join("_");
    return folder + legal(this.chosen.has(node.site) ? name : this.renamed(node, name), this.rules);
  }
  renamed({ document, pointer, site }, name) {
    if (!document.graph.plugins.offer("nameClass")) return name;
    const answers = document.graph.plugins.ask((plugin) => {
      const answer = plugin.nameClass?.({ name, source: document.label, pointer, schema: site.value });
      if (answer === void 0 || /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u.test(answer)) return answer;
      throw new Error(`${JSON.stringify(answer)} is not a class name.`);
    });
    return answers[0] ?? name;
  }
  pathOf(folders, name) {
    return getOrCreate(this.folderPaths, folders.join("/"), () => this.folderPath(folders)) + legal(name, this.rules);
  }
  folderPath(folders) {
    let path2 = "";
    for (const folder of folders) {
      const word = pascalCase(folder);
      const isTaken = path2 === "" && word.toLowerCase() === this.rules.runtimeFolder.toLowerCase();
      const wish = `${path2}${fitted(isTaken ? `${word}Model` : new RegExp("^\\p{Nd}", "u").test(word) ? `V${word}` : word)}/`;
      path2 = getOrCreate(this.folders, wish.toLowerCase(), () => wish);
    }
    return path2;
  }
  warn(at, message) {
    this.problems.push({ category: "suspicious", message, at, hint: 'Choose the names with the option "names".' });
  }
};
function compareIds(left, right) {
  const padded = ({ id }) => id.replace(/\d+/g, (digits) => digits.padStart(8, "0"));
  return left.site.depth - right.site.depth || compareText(padded(left), padded(right));
}

// core/model/duplicates.ts
var signatureOf = memoized((start) => {
  const nodes = reachable([start], (node) => [...inPlaceChildren(node), ...innerChildren(node)]);
  const { draft, api } = start.site.resource.dialect;
  const targets = nodes.flatMap(referredBy).map(({ id }) => id);
  return JSON.stringify([
    draft,
    api,
    start.keywords.nullable,
    start.keywords.closed,
    stringify(start.site.value, true),
    targets.sort()
  ]);
});
function twinsAmong(nodes) {
  const inline2 = nodes.filter((node) => !isNamed(node) && node.derivation === void 0);
  const groups = [...groupBy(inline2, signatureOf).values()].filter(({ length }) => length > 1);
  return new Map(
    groups.flatMap((group) => {
      const [first, ...others] = group.sort(
        (left, right) => left.site.depth - right.site.depth || compareText(left.id, right.id)
      );
      return others.map((node) => [node, first ?? node]);
    })
  );
}

// core/changes/type-text.ts
var MAX_DEPTH4 = 8;
function typeText(type, nameOf, orNull = false, depth2 = 0) {
  const shapes = [...type.objects, ...type.lists].map(({ shape }) => shape);
  if (type.kinds === ANY && shapes.every(({ is }) => is !== "class") && !type.conversions.replaced) return "mixed";
  const branches = shapes.flatMap(innerTypes).length;
  const deeper = depth2 + (branches === 1 ? 1 : branches === 2 ? 3 : 6);
  const compound = shapes.map((shape) => {
    if (shape.is === "class") return nameOf(shape.node);
    return deeper > MAX_DEPTH4 ? shape.is : `${shape.is}<${innerTypes(shape).map((inner) => typeText(inner, nameOf, false, deeper))}>`;
  });
  const { enums, isDate, filters, replaced } = type.conversions;
  const result = filters.find((filter2) => filter2.result)?.result;
  const converted = [
    ...enums.map(nameOf),
    ...isDate ? ["date"] : [],
    ...result ? [result.type.replaceAll("\\", "/")] : []
  ];
  const scalars = typeNames(type.kinds & ~(ARRAY | OBJECT | replaced) | (orNull || result?.mayBeNull ? NULL : 0));
  return unique([...compound, ...converted, ...scalars]).join("|") || "never";
}

// core/changes/surface.ts
var SINGLES = [
  "items",
  "contains",
  "unevaluatedItems",
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
  "not",
  "if",
  "then",
  "else"
];
var LISTS = ["prefixItems", "allOf", "anyOf", "oneOf"];
var VALUES = [
  ...BOUNDS.map(([name]) => name),
  "multipleOf",
  "format",
  "uniqueItems",
  "minContains",
  "maxContains",
  "nullable",
  "never",
  "closed"
];
function areExclusive(nodes) {
  const objects = ofKind(
    nodes.map((node) => subschema(node)),
    OBJECT
  );
  const found = bestSwitch(objects);
  const groups = found ? [...found.cases.map(({ branches }) => branches), found.otherwise] : [objects];
  let seen = 0;
  for (const kinds of nodes.map((node) => kindsOf(node) & ~OBJECT)) {
    if (seen & kinds) return false;
    seen |= kinds;
  }
  return groups.every(({ length }) => length < 2);
}
var Recorder = class {
  lines = [];
  classes = /* @__PURE__ */ new Map();
  unit;
  seen = /* @__PURE__ */ new Map();
  constructor(unit) {
    this.unit = unit;
  }
  nameOf = (node) => textOf(symbol(String(getOrCreate(this.classes, node, () => this.classes.size))));
  add(place, fact, value) {
    if (value !== void 0) this.lines.push(`${place} ${fact} ${canonical(value)}`);
  }
  addSchema(node, place) {
    const { keywords } = node;
    const before = this.lines.length;
    this.add(place, "type", keywords.type === void 0 ? void 0 : typeNames(keywords.type).join(" "));
    for (const name of VALUES) this.add(place, name, keywords[name]);
    this.add(place, "pattern", keywords.pattern?.text);
    this.add(
      place,
      "filter",
      keywords.filters?.map(({ name, options }) => ({ ...options, filter: name }))
    );
    this.add(
      place,
      "custom",
      keywords.custom?.map(({ keyword, php }) => [keyword, php])
    );
    this.add(place, "formatRule", node.options.formats.get(keywords.format ?? ""));
    this.add(place, "default", keywords.default);
    if (keywords.enum) this.add(place, "const", keywords.const);
    for (const value of keywords.enum ?? [keywords.const]) this.add(place, "enum", value);
    if (keywords.enum?.length === 0) this.add(place, "never", true);
    for (const key2 of keywords.required ?? []) this.add(place, "required", key2);
    for (const [key2, others] of keywords.dependentRequired ?? []) {
      for (const other of others) this.add(place, "dependentRequired", [key2, other]);
    }
    if (keywords.oneOf && !areExclusive(keywords.oneOf)) this.add(place, "overlaps", true);
    const dispatch = dispatchOf(node);
    this.add(place, "discriminator", dispatch?.property);
    if (this.lines.length === before) this.add(place, "schema", true);
    const child2 = (schema, keyword, step, isReferenced = false) => {
      if (schema)
        this.addChild(
          subschema(schema, isReferenced),
          `${place}/${keyword}${step === void 0 ? "" : `/${encodeStep(step)}`}`
        );
    };
    for (const name of SINGLES) child2(keywords[name], name);
    for (const name of LISTS)
      for (const [index, schema] of (keywords[name] ?? []).entries()) child2(schema, name, index);
    for (const [key2, schema] of keywords.properties ?? []) child2(schema, "properties", key2);
    for (const [key2, schema] of keywords.dependentSchemas ?? []) child2(schema, "dependentSchemas", key2);
    for (const { pattern: pattern2, schema } of keywords.patternProperties ?? [])
      child2(schema, "patternProperties", pattern2.text);
    for (const [index, target2] of targetsOf(node).entries()) child2(target2, "ref", index, true);
    for (const [tag, target2] of dispatch?.cases ?? []) child2(target2, "mapping", tag, true);
    child2(dispatch?.fallback, "defaultMapping", void 0, true);
  }
  addChild(schema, place) {
    const { node } = schema;
    if (!inlinePlan(schema) && (node === this.unit.node || livesApart(schema, this.unit))) {
      this.lines.push(`${place} uses "${this.nameOf(node)}"`);
    } else if (node.derivation !== void 0 && this.seen.has(node)) {
      this.add(place, "repeats", this.seen.get(node));
    } else {
      this.seen.set(node, place);
      this.addSchema(node, place);
    }
  }
};
function surfaceOf(unit, { api }) {
  const recorder = new Recorder(unit);
  const { node, properties: properties2, isRoot: isRoot2, type } = unit;
  const isPublic = isRoot2 || properties2 !== void 0 || unit.enumeration !== void 0;
  for (const { name, value } of unit.enumeration?.cases ?? []) recorder.add(`:${encodeStep(name)}`, "case", value);
  recorder.add("#", "source", node.document.label);
  if (isPublic) recorder.lines.push(`# reads "${typeText(type, recorder.nameOf)}"`);
  if (api.readsUndeclared) recorder.lines.push(`# others "${typeText(unit.undeclared, recorder.nameOf)}"`);
  for (const method2 of api.methods) recorder.add("#", "method", method2);
  for (const property of properties2 ?? []) {
    const text3 = typeText(property.type, recorder.nameOf, mayBeAbsent(property));
    recorder.lines.push(
      `@${encodeStep(property.key)} api "${[text3, ...api.accessors.get(property.key) ?? []].join(" ")}"`
    );
  }
  recorder.addSchema(node, "#");
  const lines2 = [`# class "${isPublic ? "public" : "internal"}"`, ...[...new Set(recorder.lines)].sort()];
  const text2 = flat(lines2.join("\n"));
  const classes = [...recorder.classes.keys()];
  return (pathOf) => {
    const own = pathOf(node);
    const named = fillSymbols(text2, (index) => pathOf(classes[Number(index)] ?? node) ?? "unused");
    return flat(`${own} ${named.replaceAll("\n", `
${own} `)}
`);
  };
}

// core/emit/typescript/file.ts
import { posix as posix3, resolve as resolve8 } from "node:path";

// core/emit/typescript/escape.ts
function string2(text2) {
  const body2 = JSON.stringify(text2).slice(1, -1).replace(/\\.|'/g, (part) => part === '\\"' ? '"' : part === "'" ? "\\'" : part);
  return trusted(
    `'${body2.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069\ufeff]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`)}'`
  );
}
function isIdentifier(name) {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}
function key(name) {
  return name === "__proto__" ? code`['__proto__']` : /^[a-z_]\w*$/i.test(name) ? trusted(name) : string2(name);
}
function array2(items3) {
  return bracketed(code`[`, items3, code`]`);
}
function call2(callee, ...args) {
  return bracketed(code`${callee}(`, args, code`)`, 80);
}
function literal3(value) {
  if (typeof value === "string") return string2(value);
  if (isScalar(value)) return trusted(String(typeof value === "bigint" ? Number(value) : value));
  if (isList(value)) return array2(value.map(literal3));
  return bracketed(
    code`{`,
    entriesOf(value).map(([name, member2]) => code`${key(name)}: ${literal3(member2)}`),
    code`}`
  );
}
function isInherited2(name) {
  return /^(__\w+__|constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|toLocaleString|toString|valueOf)$/.test(
    name
  );
}

// core/emit/typescript/module-scope.ts
var RUNTIME_MODULES = {
  json: "JsonObject isObject isList isNumber isInteger own mapMembers sizeOf lengthOf isAmong isUnique isMultiple",
  report: "Report",
  verdicts: "once",
  validation: "Rules decode passes withMethods",
  model: "Model hydrate toOutput",
  filters: "Filter FilterFailure applyFilters trim notEmpty dateTime parseDate",
  formats: "isDate isTime isDateTime isDuration isUuid isJsonPointer isRelativeJsonPointer isRegex"
};
function runtimeModuleOf(name) {
  return Object.entries(RUNTIME_MODULES).find(([, names]) => names.split(" ").includes(name))?.[0] ?? "addresses";
}
var ModuleScope = class extends DraftScope {
  constructor(unit) {
    super(unit, ["RULES"]);
  }
  exportOf(node, name, isType = name === "%Data" || name === "%Input") {
    return symbol(`${isType ? "type" : "value"} schema ${name} ${Number(this.indexOf(node))}`);
  }
  runtime(name, isType = false) {
    this.support.add(runtimeModuleOf(name));
    return symbol(`${isType ? "type" : "value"} runtime ${name}`);
  }
  /** Something of the user's, which the config names as `module#export`. */
  imported(reference2, isType = false) {
    const cut = reference2.lastIndexOf("#");
    return symbol(`${isType ? "type" : "value"} user ${reference2.slice(cut + 1)} ${reference2.slice(0, cut)}`);
  }
  own(name) {
    return name;
  }
  declareConstant(name, value) {
    return code`const ${name} = ${value};`;
  }
};

// core/emit/typescript/file.ts
var RUNTIME_FOLDER2 = "runtime";
function specifier(from, to) {
  const path2 = posix3.relative(`/${posix3.dirname(from)}`, `/${to}`);
  return path2.startsWith("../") ? path2 : `./${path2}`;
}
function moduleFile(body2, source2, { path: path2, referencePaths, destination: destination2, configFolder }) {
  const own = posix3.basename(path2);
  const pool = new NamePool([own, `${own}Data`, `${own}Input`, `validate${own}`, `read${own}`], void 0, true);
  const imports = /* @__PURE__ */ new Map();
  const locate = (origin, name, detail) => {
    if (origin === "runtime") return [specifier(path2, `${RUNTIME_FOLDER2}/${runtimeModuleOf(name)}.js`), name];
    if (origin === "user") {
      const fromHere = relativePath(resolve8(destination2.output, posix3.dirname(path2)), resolve8(configFolder, detail));
      return [detail.startsWith(".") ? fromHere.replace(/^(?!\.\.\/)/, "./").replace(/\.ts$/, ".js") : detail, name];
    }
    const other = referencePaths[Number(detail)] ?? "";
    return [other === path2 ? void 0 : specifier(path2, `${other}.js`), name.replace("%", posix3.basename(other))];
  };
  const text2 = fillSymbols(textOf(body2), (symbol2) => {
    const [use, origin, wanted = "", ...detail] = symbol2.split(" ");
    const [module, name] = locate(origin, wanted, detail.join(" "));
    if (module === void 0) return name;
    const entry = getOrCreate(
      getOrCreate(imports, module, () => /* @__PURE__ */ new Map()),
      name,
      () => ({ alias: pool.claim(name), isType: true })
    );
    entry.isType &&= use === "type";
    return entry.alias;
  });
  const statements = [...imports].sort(([left], [right]) => compareText(left, right)).map(([module, names]) => {
    const onlyTypes = [...names.values()].every(({ isType }) => isType);
    const list = [...names].sort(([left], [right]) => compareText(left, right));
    const items3 = list.map(
      ([name, { alias, isType }]) => `${isType && !onlyTypes ? "type " : ""}${name}${alias === name ? "" : ` as ${alias}`}`
    );
    return `import ${onlyTypes ? "type " : ""}{ ${items3.join(", ")} } from ${textOf(string2(module))};`;
  });
  return `${textOf(headerComment(source2))}

${statements.join("\n")}

${text2}
`;
}

// core/emit/typescript/conditions.ts
var KEY2 = { value: code`key`, known: STRING, isTyped: true };
var INDEX = { value: code`index`, known: INTEGER, isTyped: true };
var MAX_COMPARED_VALUES = 8;
function as({ value, isTyped }, type) {
  return isTyped ? value : code`(${value} as ${type})`;
}
function asObject(subject, scope) {
  return subject.isTyped ? subject.value : as(subject, scope.runtime("JsonObject", true));
}
function memberOf(subject, key2, scope) {
  const object = asObject(subject, scope);
  return isInherited2(key2) ? code`${scope.runtime("own")}(${object}, ${string2(key2)})` : code`${object}[${string2(key2)}]`;
}
function kindTest2(kinds, { value, known: known2 }, scope) {
  if (covers(kinds, known2)) return TRUE;
  const isA = (type) => comparison(code`typeof ${value}`, "===", string2(type));
  const by = (name) => atom(code`${scope.runtime(name)}(${value})`);
  const wanted = kinds & known2;
  const numbers = wanted & NUMBER;
  const isNumber2 = numbers === (known2 & NUMBER) ? by("isNumber") : numbers === INTEGER ? by("isInteger") : and(by("isNumber"), negate(by("isInteger")));
  return or(
    wanted & NULL ? comparison(value, "===", code`null`) : FALSE,
    wanted & STRING ? isA("string") : FALSE,
    numbers ? isNumber2 : FALSE,
    wanted & BOOLEAN ? isA("boolean") : FALSE,
    wanted & ARRAY ? by("isList") : FALSE,
    wanted & OBJECT ? by("isObject") : FALSE
  );
}
function valueList2(values, scope) {
  return values.length <= 4 ? literal3(values) : scope.constant(canonical(values), "Values", () => literal3(values));
}
function among2(values, { value }, scope) {
  if (!values.every(isScalar)) return atom(call2(code`${scope.runtime("isAmong")}`, value, valueList2(values, scope)));
  if (values.length <= MAX_COMPARED_VALUES)
    return or(...values.map((other) => comparison(code`(${value} as unknown)`, "===", literal3(other))));
  const set = scope.constant(
    `set ${canonical(values)}`,
    "ValueSet",
    () => code`/* @__PURE__ */ new Set<unknown>(${valueList2(values, scope)})`
  );
  return atom(code`${set}.has(${value})`);
}
function bound2(measure, operator, limit, subject, scope) {
  const compare = (size) => comparison(size, operator, limit);
  if (measure === "value") return compare(as(subject, code`number`));
  if (measure === "items") return compare(code`${as(subject, code`unknown[]`)}.length`);
  if (measure === "properties") return compare(code`${scope.runtime("sizeOf")}(${asObject(subject, scope)})`);
  const text2 = as(subject, code`string`);
  if (operator === ">=" && textOf(limit) === "1") return compare(code`${text2}.length`);
  const isPlain = comparison(code`${text2}.length`, operator, operator === "<=" ? limit : 2 * Number(textOf(limit)));
  return or(isPlain, compare(code`${scope.runtime("lengthOf")}(${text2})`));
}
function matches2(pattern2, text2, scope) {
  const plain2 = literalOf(pattern2);
  if (plain2 && plain2.atStart !== plain2.atEnd)
    return atom(code`${text2}.${plain2.atStart ? code`startsWith` : code`endsWith`}(${string2(plain2.text)})`);
  const regex = scope.constant(
    `pattern ${pattern2.source}`,
    "Pattern",
    () => code`/* @__PURE__ */ new RegExp(${string2(pattern2.source)}, 'u')`
  );
  return atom(code`${regex}.test(${text2})`);
}
function select2(arms, otherwise) {
  if (arms.length === 1 && arms[0]) return parenthesized(ternary(...arms[0], otherwise));
  if (arms.length === 0) return otherwise;
  return parenthesized(
    trusted(
      [...arms.map(([when2, then]) => `${textOf(print(when2))} ? ${textOf(then)}`), textOf(otherwise)].join("\n: ")
    )
  );
}
function hasTags(key2, tags, subject, scope) {
  return among2(tags, { value: memberOf(subject, key2, scope) }, scope);
}
function conditionFor2(test, subject, scope) {
  const { value, known: known2 } = subject;
  const within = (part, kinds = known2) => conditionFor2(part, { ...subject, known: kinds }, scope);
  switch (test.is) {
    case "constant":
      return test.value ? TRUE : FALSE;
    case "kind":
      return kindTest2(test.kinds, subject, scope);
    case "compare":
      return bound2(test.measure, test.operator, literal3(test.limit), subject, scope);
    case "multiple":
      return atom(code`${scope.runtime("isMultiple")}(${as(subject, code`number`)}, ${literal3(test.divisor)})`);
    case "match":
      return matches2(test.pattern, as(subject, code`string`), scope);
    case "format": {
      const own = scope.options.formats.get(test.name)?.call;
      return atom(
        code`${own ? scope.imported(own) : scope.runtime(`is${pascalCase(test.name)}`)}(${as(subject, code`string`)})`
      );
    }
    case "among":
      return among2(test.values, subject, scope);
    case "custom":
      throw new Error("Plugins are for PHP targets only.");
    case "unique":
      return atom(code`${scope.runtime("isUnique")}(${as(subject, code`unknown[]`)})`);
    case "has":
      return comparison(memberOf(subject, test.key, scope), "!==", code`undefined`);
    case "valid":
      return atom(code`${validator(test.schema, scope)}(${value})`);
    case "contains": {
      const fits2 = print(conditionFor2(satisfies(test.schema), { value: code`element`, known: ANY }, scope));
      const count2 = code`${as(subject, code`unknown[]`)}.filter((${textOf(fits2).includes("element") && code`element`}) => ${fits2}).length`;
      return and(
        test.min > 0 ? comparison(count2, ">=", literal3(test.min)) : TRUE,
        test.max === void 0 ? TRUE : comparison(count2, "<=", literal3(test.max))
      );
    }
    case "not":
      return negate(within(test.test));
    case "all":
    case "any":
      return (test.is === "all" ? and : or)(...withKinds(test, known2).map(([part, kinds]) => within(part, kinds)));
    case "one":
      return comparison(
        join5(
          test.tests.map((part) => code`+${parenthesized(print(within(part)))}`),
          " + "
        ),
        "===",
        1
      );
    case "if": {
      const branch = (part, answer) => print(within(part, kindsAfter(test.condition, answer, known2)));
      return atom(parenthesized(ternary(within(test.condition), branch(test.then, true), branch(test.else, false))));
    }
    case "tagged": {
      const arms = test.cases.map(
        ({ tags, test: chosen }) => [hasTags(test.key, tags, subject, scope), within(chosen)]
      );
      const otherwise = within(test.otherwise);
      if (otherwise === FALSE && arms.every(([, chosen]) => chosen === TRUE)) return or(...arms.map(([when2]) => when2));
      return atom(
        select2(
          arms.map(([when2, chosen]) => [when2, print(chosen)]),
          print(otherwise)
        )
      );
    }
    case "place":
      return conditionFor2(test.test, subject.place ?? subject, scope);
    case "flag":
      return atom(code`applies${test.index + 1}`);
  }
}

// core/emit/typescript/filters.ts
var SCALARS = { string: "string", int: "number", float: "number", bool: "boolean" };
function runFilters2(filters, value, scope) {
  const describe3 = ({ name, definition, accepts: accepts2, options }) => {
    const call3 = definition ? scope.imported(definition.call) : scope.runtime(name);
    return code`{ name: ${string2(name)}, call: ${call3}, accepts: ${literal3(reportedTypes(accepts2))}, options: ${literal3(options)} }`;
  };
  const key2 = `filters ${filters.map(({ name, options, accepts: accepts2 }) => `${name} ${stringify(options)} ${accepts2}`)}`;
  return code`${scope.runtime("applyFilters")}(${scope.constant(key2, "Filters", () => array2(filters.map(describe3)))}, ${value})`;
}
function resultClass({ definition, result }, scope, isType) {
  return result?.kinds !== 0 ? void 0 : definition ? scope.imported(result.type, isType) : code`Date`;
}
function serializer2(filter2, scope) {
  const { definition, options, result } = filter2;
  const type = resultClass(filter2, scope, false);
  const isResult = type ? code`value instanceof ${type}` : code`typeof value === '${trusted(SCALARS[result?.type ?? ""] ?? "")}'`;
  const output2 = definition?.serialize ? code`${scope.imported(definition.serialize)}(value, ${literal3(options)})` : code`value.toJSON()`;
  return code`(value) => (${isResult} ? ${output2} : value)`;
}

// core/emit/typescript/checks.ts
var MAX_LOOKUPS2 = 8;
var VALUE2 = { value: code`value`, known: ANY };
var MEMBER2 = { value: code`member`, known: ANY, place: KEY2 };
var ITEM2 = { value: code`item`, known: ANY, place: INDEX };
var reporter2 = new Reporter({ report: code`report`, safely: code`?.`, surely: code`.`, string: string2, call: call2 });
function validator(schema, scope) {
  const { node } = schema;
  if (node === scope.unit.node || livesApart(schema, scope.unit)) return scope.exportOf(node, "validate%");
  return scope.helper(
    "check",
    node,
    () => scope.label(node) || "Base",
    (name) => validatorFunction(name, node, scope)
  );
}
function argumentFor2(detail, scope) {
  const explainer2 = (schema) => reporter2.explainer(schema, (own) => validator(own, scope));
  if ("schema" in detail) return explainer2(detail.schema);
  if ("byTag" in detail)
    return array2([...detail.byTag].map(([tag, schema]) => code`[${string2(tag)}, ${explainer2(schema)}]`));
  return isList(detail.value) ? valueList2(detail.value, scope) : literal3(detail.value);
}
function assert({ on, test, failure }, subject, to, scope) {
  const fails = negate(conditionFor2(test, { ...subject, known: on & subject.known }, scope));
  const goesOn = call2(
    code`${to.calls}${trusted(failure.method)}`,
    ...failure.details.map((detail) => argumentFor2(detail, scope))
  );
  return stopIf(and(kindTest2(on, subject, scope), fails), goesOn);
}
function against(schema, subject, from, scope) {
  const plan = inlinePlan(schema);
  if (!plan) return stopIf(negate(atom(call2(validator(schema, scope), subject.value, from.report))));
  const to = reporter2.under(from, schema.node);
  return lines([
    stopIf(negate(kindTest2(plan.kinds, subject, scope)), reporter2.wrongKind(plan, to)),
    ...plan.rules.filter(({ on }) => on & subject.known).map((rule) => assert(rule, subject, to, scope))
  ]);
}
function block(head, ...body2) {
  return code`
    ${head} {
        ${lines(body2)}
    }`;
}
function eachMember(...body2) {
  return block(
    code`for (const key in object)`,
    code`const member = object[key];`,
    code`if (member === undefined) continue;`,
    ...body2
  );
}
function eachItem(start, body2) {
  return block(
    code`for (let index = ${start}; index < list.length; index++)`,
    declared(code`item`, code`list[index]`, body2)
  );
}
function declared(name, value, body2) {
  return lines([
    new RegExp(`(?<![\\w.'])${textOf(name)}\\b(?!['(])`).test(textOf(body2)) && code`const ${name} = ${value};`,
    body2
  ]);
}
function members3({ properties: properties2, patterns, additional }, object, node, scope) {
  const named = (key2, schema, name) => against(schema, MEMBER2, reporter2.property(node, key2, name), scope);
  if (!additional && patterns.length === 0 && properties2.size <= MAX_LOOKUPS2) {
    const lookUp2 = (key2, schema) => lines([
      code`member = ${memberOf(object, key2, scope)};`,
      ifThen(comparison(MEMBER2.value, "!==", code`undefined`), named(key2, schema, string2(key2)))
    ]);
    return lines([...properties2].map(([key2, schema]) => lookUp2(key2, schema)));
  }
  const rest = additional && against(additional, MEMBER2, reporter2.additional(node, KEY2.value), scope);
  const isDeferred = rest !== void 0 && patterns.length > 0;
  const bodies = [...properties2].map(([key2, schema]) => [key2, named(key2, schema, KEY2.value)]);
  const cases = [...groupBy(bodies, ([, body2]) => textOf(body2)).values()].map(
    (group) => code`
      ${lines(group.map(([key2]) => code`case ${string2(key2)}:`))}
          ${group[0]?.[1]}
          break;`
  );
  const otherwise = isDeferred ? code`isAdditional = true;` : rest;
  const fallback = otherwise && code`
    default:
        ${otherwise}`;
  const matched = patterns.map(({ pattern: pattern2, schema }) => {
    const body2 = against(schema, MEMBER2, reporter2.patterned(node, pattern2.text, KEY2.value), scope);
    return ifThen(conditionFor2(matches(pattern2), KEY2, scope), lines([isDeferred && code`isAdditional = false;`, body2]));
  });
  return eachMember(
    isDeferred && code`let isAdditional = false as boolean;`,
    cases.length > 0 ? block(code`switch (key)`, ...cases, fallback) : otherwise,
    ...matched,
    isDeferred && ifThen(atom(code`isAdditional`), rest)
  );
}
function elements2(rule, node, scope) {
  const tuple = rule.prefix.map((schema, index) => {
    const body2 = against(schema, ITEM2, reporter2.tupleItem(node, rule, index), scope);
    return !isEmpty(body2) && ifThen(comparison(code`list.length`, ">", index), declared(ITEM2.value, code`list[${index}]`, body2));
  });
  return lines([
    ...tuple,
    rule.rest && eachItem(rule.prefix.length, against(rule.rest, ITEM2, reporter2.restItem(node, rule, INDEX.value), scope))
  ]);
}
function remainder({ keyword, flags, isEvaluated, schema }, whole, node, scope) {
  const subject = keyword === "unevaluatedItems" ? ITEM2 : MEMBER2;
  const to = reporter2.remaining(node, keyword, (subject.place ?? KEY2).value);
  const body2 = ifThen(negate(conditionFor2(isEvaluated, subject, scope)), against(schema, subject, to, scope));
  const answers = flags.map(
    (test, index) => code`const applies${index + 1} = ${print(conditionFor2(test, whole, scope))};`
  );
  return lines([...answers, subject === ITEM2 ? eachItem(0, body2) : eachMember(body2)]);
}
function checkRule2(rule, subject, node, scope) {
  switch (rule.do) {
    case "assert":
      return assert(rule, subject, reporter2.here(node), scope);
    case "apply":
      return against(rule.schema, subject, reporter2.here(node), scope);
    case "members":
      return members3(rule, subject, node, scope);
    case "keys":
      return eachMember(against(rule.schema, KEY2, reporter2.name(node, KEY2.value), scope));
    case "elements":
      return elements2(rule, node, scope);
    case "remainder":
      return remainder(rule, subject, node, scope);
  }
}
function checkGroups2(rules, known2, node, scope) {
  const groups = [...groupBy(rules, ({ on }) => on)].map(([on, own]) => {
    const name = on === OBJECT ? code`object` : on === ARRAY ? code`list` : void 0;
    const subject = { value: name ?? VALUE2.value, known: on, isTyped: name !== void 0 };
    const checks = lines(own.map((rule) => checkRule2(rule, subject, node, scope)));
    const body2 = lines([/^member = /m.test(textOf(checks)) && code`let member: unknown;`, checks]);
    const type = on === OBJECT ? scope.runtime("JsonObject", true) : code`readonly unknown[]`;
    return ifThen(kindTest2(on, { ...VALUE2, known: known2 }, scope), name ? declared(name, code`value as ${type}`, body2) : body2);
  });
  return lines(groups);
}
function body(plan, node, scope) {
  const { filters = [] } = node.keywords;
  const wrongKind = code`return ${reporter2.wrongKind(plan, reporter2.here(node))} ?? false;`;
  if (plan.kinds === NONE) return wrongKind;
  const requireKind2 = ifThen(negate(kindTest2(plan.kinds, VALUE2, scope)), wrongKind);
  const cut = filters.some(({ result }) => result) ? filters.findIndex(({ result }) => result) : filters.length;
  const run = (part) => part.length > 0 && lines([
    code`value = ${runFilters2(part, VALUE2.value, scope)};`,
    ifThen(
      atom(code`value instanceof ${scope.runtime("FilterFailure")}`),
      code`return report?.filter(value.filter) ?? false;`
    )
  ]);
  const [before, after] = filteredRules(plan, filters);
  return lines([
    requireKind2,
    cut > 0 && lines([run(filters.slice(0, cut)), requireKind2]),
    checkGroups2(before, plan.kinds, node, scope),
    run(filters.slice(cut)),
    checkGroups2(after, ANY, node, scope),
    code`return true;`
  ]);
}
function validatorFunction(name, node, scope) {
  const write = (called, statements) => {
    const value = /(?<![\w.'])value\b(?!')/.test(textOf(statements)) ? code`value` : code`_value`;
    return block(
      code`function ${called}(${value}: unknown, report?: ${scope.runtime("Report", true)}): boolean`,
      statements
    );
  };
  const own = (called) => write(called, lines([code`report = report?.in(${string2(node.pointer)});`, body(planOf(node), node, scope)]));
  if (!remembersVerdicts(node)) return own(name);
  return write(
    name,
    code`return ${scope.runtime("once")}(${scope.helper("decide", node, () => scope.label(node) || "Value", own)}, value, report);`
  );
}

// core/emit/typescript/types.ts
var MAX_LITERALS2 = 500;
var MAX_DEPTH5 = 5;
function readsAsIs2(type) {
  return classesIn(type).length === 0 && conversionsIn(type).every(({ isDate, filters }) => !isDate && filters.length === 0);
}
function shapeType2(shape, view, scope, depth2) {
  if (shape.is === "class") {
    return [
      view !== "data" && scope.exportOf(shape.node, "%", true),
      view !== "getter" && scope.exportOf(shape.node, view === "data" ? "%Data" : "%Input")
    ];
  }
  const inner = innerTypes(shape).map((type) => typeFor(type, view, scope, depth2));
  const last = inner.at(-1) ?? code`unknown`;
  if (shape.is === "map") return [code`{ readonly [key: string]: ${last} }`];
  const grouped = (type) => /[| ]/.test(textOf(type).replace(new RegExp("\\p{Cc}.*?\\p{Cc}", "gu"), "")) ? code`(${type})` : type;
  if (shape.prefix.length === 0) return [code`readonly ${grouped(last)}[]`];
  const entries2 = inner.slice(0, -1).map((type, index) => index < shape.minItems ? type : code`${grouped(type)}?`);
  return [code`readonly [${join5([...entries2, typeOf(shape.rest).kinds !== 0 && code`...${grouped(last)}[]`], ", ")}]`];
}
function typeFor(whole, view, scope, depth2 = 0) {
  const { isDate, filters, enums } = whole.conversions;
  const isRead = view === "getter" && enums.length === 0;
  const type = isRead ? unconverted(whole) : whole;
  const shapes = [...type.objects, ...type.lists].map(({ shape }) => shape);
  const nested = shapes.filter(({ is }) => is !== "class").length;
  const isOpen2 = whole.kinds === ANY && readsAsIs2(whole);
  if (isOpen2 || nested > 0 && depth2 >= MAX_DEPTH5) return code`unknown`;
  const allowed = new Set(whole.values);
  const names = enums.map((node) => {
    const { cases } = enumerationOf(node);
    const fits2 = view !== "data" && cases.every(({ value }) => allowed.has(value));
    return { name: scope.exportOf(node, "%", true), values: fits2 ? cases.map(({ value }) => value) : [], fits: fits2 };
  });
  const named = new Set(names.flatMap(({ values }) => values));
  const scalar2 = (kinds, name) => {
    const listed = type.values?.filter((value) => kindOf(value) & kinds && !named.has(value));
    return !(type.kinds & kinds) ? [] : listed && listed.length <= MAX_LITERALS2 ? listed.map(literal3) : [name];
  };
  const transformer = view === "data" ? void 0 : filters.find(({ result }) => result);
  const parts = [
    ...shapes.flatMap((shape) => shapeType2(shape, view, scope, depth2 + (nested > 1 ? 2 : 1))),
    ...names.map(({ name, fits: fits2 }) => fits2 && name),
    view !== "data" && isDate && code`Date`,
    transformer && (isRead || !transformer.definition) && resultClass(transformer, scope, true),
    ...[
      scalar2(STRING, code`string`),
      scalar2(NUMBER, code`number`),
      scalar2(BOOLEAN, code`boolean`),
      scalar2(NULL, code`null`)
    ].flat()
  ];
  const union3 = join5(uniqueBy(parts, textOf), " | ");
  return textOf(union3) === "" ? code`never` : union3;
}

// core/emit/typescript/readers.ts
var VALUE3 = code`value`;
function arrow(second, body2) {
  const isUsed = new RegExp(`(?<![\\w.'])${textOf(second)}\\b(?!')`).test(textOf(body2));
  return code`(value${isUsed && code`, ${second}`}) => ${body2}`;
}
function readShape2(shape, value, scope) {
  if (shape.is === "class") return code`${scope.runtime("hydrate")}(${scope.exportOf(shape.node, "%")}, ${value})`;
  const inner = innerTypes(shape);
  if (inner.every(readsAsIs2)) return value;
  const write = (name) => {
    const reads = inner.map((type) => read2(type, VALUE3, shape.is === "map" ? KEY2 : void 0, scope));
    const arms = reads.slice(0, -1).map((part, index) => [comparison(code`index`, "===", index), part]);
    const each = select2(arms, reads.at(-1) ?? VALUE3);
    const all2 = shape.is === "map" ? code`${scope.runtime("mapMembers")}(data as ${scope.runtime("JsonObject", true)}, ${arrow(code`key`, each)})` : code`(data as unknown[]).map(${arrow(code`index`, each)})`;
    return code`
      function ${name}(data: unknown): unknown {
          return ${all2};
      }`;
  };
  const node = inner.find((type) => type.node)?.node;
  return code`${scope.helper("to", shape, () => node ? `${scope.label(node)}s` : "Members", write)}(${value})`;
}
function hasReader(type) {
  const shapes = [...type.lists, ...type.objects];
  return type.node !== void 0 && isNamed(type.node) && !readsAsIs2(type) && (shapes.length > 1 || shapes.some(({ shape }) => shape.is !== "class"));
}
function read2(type, given, place, scope) {
  const { node, conversions } = type;
  if (readsAsIs2(type)) return given;
  if (node && node !== scope.unit.node && hasReader(type) && livesApart({ node, isReferenced: true }, scope.unit)) {
    return code`${scope.exportOf(node, "read%")}(${given})`;
  }
  const isFiltered = conversions.filters.length > 0;
  const value = isFiltered ? code`filtered` : given;
  const arms = [];
  const isOf = (kind) => kindTest2(kind, { value, known: isFiltered ? ANY : type.kinds }, scope);
  for (const [kind, variants] of [
    [OBJECT, type.objects],
    [ARRAY, type.lists]
  ]) {
    if (variants.length === 0 || conversions.replaced & kind) continue;
    const subject = { value, known: kind, place };
    const toCode = ({ byTag, arms: open, otherwise }) => select2(
      [
        ...(byTag?.cases ?? []).map(
          ({ tags, result }) => [hasTags(byTag?.key ?? "", tags, subject, scope), readShape2(result, value, scope)]
        ),
        ...open.map(({ when: when2, result }) => [conditionFor2(when2, subject, scope), toCode(result)])
      ],
      readShape2(otherwise, value, scope)
    );
    const reading = toCode(
      decide(
        variants.map(({ when: when2, shape }) => ({ when: when2, result: shape })),
        isSameShape
      )
    );
    if (type.kinds === kind && !isFiltered) return reading;
    if (reading !== value) arms.push([isOf(kind), reading]);
  }
  if (conversions.isDate)
    arms.push([
      comparison(code`typeof ${value}`, "===", code`'string'`),
      code`${scope.runtime("parseDate")}(${value})`
    ]);
  if (!isFiltered) return select2(arms, value);
  const filtered = runFilters2(conversions.filters, given, scope);
  return arms.length === 0 ? filtered : code`((filtered) => ${select2(arms, value)})(${filtered})`;
}

// core/emit/typescript/members.ts
var OWNER2 = { value: code`data`, known: OBJECT, isTyped: true };
var VALUE4 = code`value`;
var RESERVED2 = "with toJSON constructor toString toLocaleString valueOf hasOwnProperty isPrototypeOf propertyIsEnumerable additionalProperties".split(
  " "
);
function valueOfProperty({ key: key2, type, defaults, skipsNull }, scope) {
  const only2 = sole(defaults);
  const given = code`this.$get(${string2(key2)})`;
  if (readsAsIs2(type) && defaults.length === 0) return given;
  const arms = defaults.filter(({ when: when2 }) => when2 !== ALWAYS).map(({ when: when2, value }) => [conditionFor2(when2, OWNER2, scope), literal3(value)]);
  const last = defaults.find(({ when: when2 }) => when2 === ALWAYS);
  const fallback = select2(arms, last ? literal3(last.value) : code`undefined`);
  const reading = read2(type, VALUE4, OWNER2, scope);
  const reader = arrow(OWNER2.value, skipsNull ? code`(value === null ? [] : ${reading})` : reading);
  const isPlain = only2?.when === ALWAYS && isScalar(only2.value);
  return call2(
    code`this.$read`,
    string2(key2),
    reader,
    defaults.length > 0 && code`(${arms.length > 0 && OWNER2.value}) => ${isPlain ? fallback : code`(${fallback})`}`
  );
}
function accessors3(property, name, scope) {
  const { key: key2, type, notes, isRequired } = property;
  const output2 = code`${typeFor(type, "getter", scope)}${mayBeAbsent(property) && code` | undefined`}`;
  const isWritable = !scope.options.immutable && !notes.readOnly;
  const getter2 = code`
    ${docBlock(summary(notes), annotationTags(notes))}
    get ${name}(): ${output2} {
        return ${valueOfProperty(property, scope)} as ${output2};
    }`;
  const setter = isWritable && code`
    set ${name}(value: ${typeFor(type, "input", scope)}${!isRequired && code` | undefined`}) {
        this.$set(${string2(key2)}, value);
    }`;
  return paragraphs([getter2, setter]);
}
function additionalGetter(properties2, scope) {
  const { undeclared } = scope.unit;
  const type = code`{ readonly [key: string]: ${typeFor(undeclared, "getter", scope)} }`;
  const keys = properties2.map(({ key: key2 }) => key2);
  const isUndeclared = keys.length === 0 ? code`() => true` : code`(key) => !${scope.constant(keys, "Declared", () => literal3(keys))}.includes(key)`;
  scope.expose("additionalProperties");
  scope.api.readsUndeclared = true;
  return code`
    /** The members that are no declared property. */
    get additionalProperties(): ${type} {
        return ${call2(code`this.$members`, isUndeclared, arrow(KEY2.value, read2(undeclared, VALUE4, KEY2, scope)))} as ${type};
    }`;
}
function outputsMethod(names, hasAdditional2, scope) {
  const filtersIn = (type) => conversionsIn(type).flatMap(({ filters }) => filters);
  const isRewritten = (type) => filtersIn(type).length + classesIn(type).length > 0;
  const output2 = (type, value, key2) => {
    const transformer = filtersIn(type).find(({ result }) => result);
    return code`[${key2}, ${call2(scope.runtime("toOutput"), value, code`this.$get(${key2})`, transformer && serializer2(transformer, scope))}]`;
  };
  const { node, undeclared } = scope.unit;
  if (!node.document.graph.usesFilters.get()) return void 0;
  const entries2 = [...names].filter(([{ type }]) => isRewritten(type)).map(([{ type, key: key2 }, name]) => output2(type, code`this.${name}`, string2(key2)));
  if (hasAdditional2 && isRewritten(undeclared)) {
    entries2.push(
      code`...Object.entries(this.additionalProperties).map(([key, member]): [string, unknown] => ${output2(undeclared, code`member`, KEY2.value)})`
    );
  }
  return entries2.length > 0 && code`
    protected override $outputs(): [string, unknown][] {
        return ${array2(entries2)};
    }`;
}
function modelMembers(properties2, hasAdditional2, scope) {
  const words = memberNames(
    properties2.map(({ key: key2 }) => key2),
    new NamePool(RESERVED2, (word) => [word.replace(new RegExp("^(?=\\p{N})", "u"), "value")])
  );
  const names = new Map(
    properties2.map((property) => {
      const word = [...lowerFirst((words.get(property.key) ?? "").replace(new RegExp("^(?=\\p{N})", "u"), "value"))];
      const name = word.map((char) => isIdentifier(`a${char}`) ? char : "_").join("");
      scope.expose(name, property.key);
      if (!scope.options.immutable && !property.notes.readOnly) scope.expose(`${name}=`, property.key);
      return [property, trusted(name)];
    })
  );
  return paragraphs([
    ...[...names].map(([property, name]) => accessors3(property, name, scope)),
    hasAdditional2 && additionalGetter(properties2, scope),
    outputsMethod(names, hasAdditional2, scope)
  ]);
}

// core/emit/typescript/module.ts
function hasAdditional({ unit: { node, properties: properties2, undeclared } }) {
  const speaksOfMore = conjunctsOf(node).some(
    ({ keywords }) => keywords.additionalProperties ?? keywords.unevaluatedProperties ?? keywords.patternProperties
  );
  return undeclared.kinds !== 0 && (speaksOfMore || properties2?.length === 0);
}
function objectType(properties2, view, scope) {
  const entries2 = properties2.map(({ key: name, type, isRequired, skipsNull }) => {
    return code`readonly ${key(name)}${!isRequired && code`?`}: ${typeFor(type, view, scope)}${skipsNull && code` | null`};`;
  });
  const rest = properties2.length === 0 ? typeFor(scope.unit.undeclared, view, scope) : hasAdditional(scope) && code`unknown`;
  return code`
    {
        ${lines([...entries2, rest && code`readonly [key: string]: ${rest};`])}
    }`;
}
function entryPoints(isPlainModel, scope) {
  const [modifier, separator] = scope.unit.properties ? [code`static `, code``] : [code``, code`,`];
  const { node, type } = scope.unit;
  const [name, decoded] = [scope.exportOf(node, "%"), code`${scope.runtime("decode")}(RULES, text)`];
  const result = typeFor(type, "getter", scope);
  const guarded2 = isPlainModel || !scope.unit.properties ? scope.exportOf(node, "%Data") : typeFor(type, "data", scope);
  const body2 = isPlainModel ? code`return ${scope.runtime("hydrate")}(${name}, ${decoded});` : lines([code`const value = ${decoded};`, code`return ${read2(type, code`value`, void 0, scope)} as ${result};`]);
  return code`
    ${modifier}fromJson(text: string): ${result} {
        ${body2}
    }${separator}

    ${modifier}isValid(value: unknown): value is ${guarded2} {
        return ${scope.runtime("passes")}(${scope.exportOf(node, "validate%")}, value);
    }${separator}`;
}
function modelDeclarations(properties2, doc, scope) {
  const { node, type, undeclared } = scope.unit;
  const [name, data, input] = [
    scope.exportOf(node, "%"),
    scope.exportOf(node, "%Data"),
    scope.exportOf(node, "%Input")
  ];
  const isPlainModel = type.kinds === OBJECT && type.objects.every(({ shape }) => shape.is === "class" && shape.node === node);
  const takesOnlyData = [undeclared, ...properties2.map((property) => property.type)].every(readsAsIs2);
  const members4 = paragraphs([entryPoints(isPlainModel, scope), modelMembers(properties2, hasAdditional(scope), scope)]);
  return [
    code`export interface ${data} ${objectType(properties2, "data", scope)}`,
    takesOnlyData ? code`export type ${input} = ${data};` : code`export interface ${input} ${objectType(properties2, "input", scope)}`,
    code`
      ${doc}
      export class ${name} extends ${scope.runtime("Model")}<${data}, ${input}> {
          constructor(data: ${input}) {
              super(data, RULES);
          }

          ${members4}
      }`
  ];
}
function valueDeclarations(doc, scope) {
  const { node, type, enumeration, isRoot: isRoot2 } = scope.unit;
  if (!isRoot2 && !enumeration) return [];
  const name = scope.exportOf(node, "%");
  const objectOf = (members4) => code`
    {
        ${members4}
    }`;
  const cases = enumeration && code`${objectOf(lines(enumeration.cases.map(({ name: own, value: value2 }) => code`${key(own)}: ${literal3(value2)},`)))} as const`;
  const methods = isRoot2 && objectOf(entryPoints(false, scope));
  const value = cases && methods ? code`/* @__PURE__ */ ${scope.runtime("withMethods")}(${cases}, ${methods})` : cases || methods;
  const meaning = enumeration ? join5(
    enumeration.cases.map((own) => literal3(own.value)),
    " | "
  ) : typeFor(type, "getter", scope);
  return [
    isRoot2 && code`export type ${scope.exportOf(node, "%Data")} = ${typeFor(type, "data", scope)};`,
    code`export type ${name} = ${meaning};`,
    lines([doc, code`export const ${name} = ${value};`])
  ];
}
function moduleBody(scope) {
  const { node, properties: properties2, isRoot: isRoot2 } = scope.unit;
  const doc = docBlock(summary(node.keywords), annotationTags(node.keywords));
  const validate = scope.exportOf(node, "validate%");
  const own = typeOf(node);
  const declarations = paragraphs([
    ...properties2 ? modelDeclarations(properties2, doc, scope) : valueDeclarations(doc, scope),
    code`export ${validatorFunction(validate, node, scope)}`,
    hasReader(own) && code`
      export function ${scope.exportOf(node, "read%")}(value: unknown): unknown {
          return ${read2(own, code`value`, void 0, scope)};
      }`,
    scope.writeHelpers()
  ]);
  const rules = (isRoot2 || properties2) && code`const RULES: ${scope.runtime("Rules", true)} = { name: '${scope.exportOf(node, "%")}', validate: ${validate}${!scope.options.collectErrors && code`, stopsAtFirst: true`} };`;
  return paragraphs([rules, scope.writeConstants(), declarations]);
}

// core/emit/typescript/index.ts
var TAKEN = /* @__PURE__ */ new Set(["date", "object", "set", "regexp", "index", "rules", "validationerror", "violation"]);
var sources2;
function runtimeFiles2(modules) {
  sources2 ??= readRuntime(new URL("./runtime/", import.meta.url), ".ts");
  const textOfModule = (name) => sources2?.get(`${name}.ts`) ?? "";
  const needed = reachable(
    ["error", ...modules],
    (name) => [...textOfModule(name).matchAll(/ from '\.\/(\w+)\.ts'/g)].map(([, other = ""]) => other)
  );
  const header = textOf(headerComment("its runtime"));
  return new Map(
    needed.map((name) => [
      `${RUNTIME_FOLDER2}/${name}.ts`,
      `${header}

${textOfModule(name).replace(/( from '\.\/\w+)\.ts'/g, "$1.js'")}`
    ])
  );
}
function indexFiles({ classes }) {
  const entries2 = classes.flatMap(({ path: path2, unit: { isRoot: isRoot2, properties: properties2, enumeration } }) => {
    const folders = path2.split("/");
    const name = folders.pop();
    const types = properties2 ? `, type ${name}Data, type ${name}Input` : isRoot2 ? `, type ${name}Data` : "";
    if (!isRoot2 && !properties2 && !enumeration) return [];
    const outer = folders.map((folder, depth2) => ({
      folder: folders.slice(0, depth2).join("/"),
      name: folder,
      line: void 0
    }));
    return [{ folder: folders.join("/"), name, line: `export { ${name}${types} } from './${name}.js';` }, ...outer];
  });
  const errors = {
    folder: "",
    name: "",
    line: `export { ValidationError, type Violation } from './${RUNTIME_FOLDER2}/error.js';`
  };
  return new Map(
    [...groupBy([errors, ...entries2], ({ folder }) => folder)].map(([folder, own]) => {
      const names = new Set(own.filter(({ line }) => line).map(({ name }) => name));
      const all2 = own.map(
        ({ name, line }) => line ?? `export * as ${name}${names.has(name) ? "Models" : ""} from './${name}/index.js';`
      );
      return [
        `${folder && `${folder}/`}index.ts`,
        `${textOf(headerComment("the schemas of this folder"))}

${[...new Set(all2)].sort(compareText).join("\n")}
`
      ];
    })
  );
}
var typescriptEmitter = {
  naming: () => ({
    isReserved: (name) => isReservedName(name) || TAKEN.has(name.toLowerCase()),
    companions: ["Data", "Input"],
    runtimeFolder: RUNTIME_FOLDER2
  }),
  draft(unit) {
    const scope = new ModuleScope(unit);
    const body2 = moduleBody(scope);
    const source2 = unit.node.document.label;
    return {
      references: [...scope.references.keys()],
      support: scope.support,
      api: scope.api,
      render: (placement) => /* @__PURE__ */ new Map([[`${placement.path}.ts`, moduleFile(body2, source2, placement)]])
    };
  },
  assemble: (assembly) => new Map([...runtimeFiles2(assembly.support), ...indexFiles(assembly)])
};

// core/project/jobs.ts
var EMITTERS = { php: phpEmitter, typescript: typescriptEmitter };
function emitterFor({ options }) {
  return EMITTERS[options.language];
}
var namesForPlugins = memoized((_) => new VariableMap());
function additionsTo({ node, properties: own }) {
  const { graph, label: source2 } = node.document;
  const name = own && graph.plugins.offer("extendClass") ? namesForPlugins(graph).get(node)?.split("/").at(-1) : void 0;
  if (name === void 0) return [];
  const properties2 = Object.fromEntries(
    (own ?? []).map(({ key: key2, schemas }) => [key2, schemas.at(-1)?.site.value ?? true])
  );
  return graph.plugins.ask(
    (plugin) => plugin.extendClass?.({ name, source: source2, pointer: node.pointer, schema: node.site.value, properties: properties2 })
  );
}
function jobFor(node, isRoot2) {
  const unit = describeUnit(node, isRoot2);
  const draft = emitterFor(node.document.graph).draft(unit, additionsTo(unit));
  return { unit, draft, surface: surfaceOf(unit, draft) };
}
var rootJob = journaled((node) => jobFor(node, true));
var innerJob = journaled((node) => jobFor(node, false));

// core/project/rendering.ts
function isModel({ isRoot: isRoot2, properties: properties2 }) {
  return isRoot2 || properties2 !== void 0;
}
function isAlike(left, right) {
  return !left.properties === !right.properties && !left.enumeration === !right.enumeration;
}
var Rendering = class {
  files = /* @__PURE__ */ new Map();
  models;
  homes;
  pathOf;
  /** How many classes use each part of the runtime. */
  support = /* @__PURE__ */ new Map();
  lockSections;
  positions;
  constructor(jobs, pathOf, emitter, homes) {
    this.homes = homes;
    this.pathOf = pathOf;
    this.models = jobs.filter(({ unit }) => isModel(unit)).length;
    const classes = jobs.map((job) => ({ unit: job.unit, ...this.add(job) }));
    const support = new Set(this.support.keys());
    for (const [file, text2] of emitter.assemble({ ...homes, support, classes })) this.files.set(file, text2);
    classes.sort((left, right) => compareText(left.path, right.path));
    this.positions = new Map(classes.map(({ path: path2 }, index) => [path2, index]));
    this.lockSections = classes.map(({ lockSection }) => lockSection);
    this.writeLock();
  }
  /** Puts new jobs in the place of old ones. It gives up, and is of no further use, if any other file would change. */
  replace(changes) {
    const parts = this.support.size;
    for (const { before, value } of changes) {
      if (!isAlike(before.unit, value.unit)) return false;
      const { path: path2, lockSection } = this.add(value);
      this.count(before, -1);
      this.lockSections[this.positions.get(path2) ?? this.lockSections.length] = lockSection;
    }
    if (changes.length > 0) this.writeLock();
    return this.support.size === parts && ![...this.support.values()].includes(0);
  }
  add(job) {
    const { names, files, lockSection } = this.render(job);
    for (const [file, text2] of files) this.files.set(file, text2);
    this.count(job, 1);
    return { path: names[0] ?? "", lockSection };
  }
  count({ draft }, step) {
    for (const name of draft.support) this.support.set(name, (this.support.get(name) ?? 0) + step);
  }
  render(job) {
    const { unit, draft } = job;
    const path2 = this.pathOf(unit.node) ?? "";
    const referencePaths = draft.references.map((node) => this.pathOf(node) ?? "");
    const names = [path2, ...referencePaths];
    if (job.rendered?.names.every((name, index) => name === names[index])) return job.rendered;
    const used = /* @__PURE__ */ new Set([unit.node, ...draft.references]);
    const lockSection = job.surface((node) => used.has(node) ? this.pathOf(node) : void 0);
    job.rendered = { names, files: draft.render({ ...this.homes, path: path2, referencePaths }), lockSection };
    return job.rendered;
  }
  writeLock() {
    this.files.set(LOCK_FILE, lockText(settingsOf(this.homes.destination, this.homes.runtime), this.lockSections));
  }
};

// core/project/layout.ts
function jobFor2(node, isRoot2) {
  return isRoot2 ? rootJob(node) : innerJob(node);
}
function declaredIds({ document }) {
  return [...outlineOf(document.source).declared].join(" ");
}
var Layout = class {
  rendering;
  graph;
  survey;
  roots;
  jobs;
  faulty;
  namer;
  constructor(graph, roots, survey2, chosen, homes) {
    this.graph = graph;
    this.survey = survey2;
    graph.usesFilters.set(survey2.filtered.length > 0);
    const models = rootModels(roots);
    this.roots = new Map(models.map((model) => [model.node, model]));
    const subjects = models.map(({ subject }) => subject);
    const all2 = new Reach(subjects, jobFor2, ({ draft }) => draft.references);
    const twins = graph.options.deduplicate ? twinsAmong([...all2.values].flatMap(([node, { unit }]) => unit.isRoot ? [] : node)) : void 0;
    const kept = (node) => twins?.get(node) ?? node;
    this.jobs = twins ? new Reach(subjects, jobFor2, ({ draft }) => draft.references.map(kept)) : all2;
    const emitter = emitterFor(graph);
    this.namer = new ClassNamer(emitter.naming(graph.options), chosen.names);
    this.namer.name(models, [...this.jobs.values.keys()]);
    const { paths } = this.namer;
    if (graph.plugins.offer("extendClass")) namesForPlugins(graph).replace(paths);
    const jobs = [...this.jobs.values].map(([node, { unit }]) => jobFor2(node, unit.isRoot));
    this.faulty = new Set(jobs.filter(({ unit }) => unit.problems.length > 0));
    this.rendering = new Rendering(jobs, (node) => paths.get(kept(node)), emitter, homes);
  }
  get problems() {
    const { faults, filtered } = this.survey;
    const { namer, faulty } = this;
    return [
      faults,
      filtered.flatMap(filterProblems),
      namer.problems,
      [...faulty].flatMap(({ unit }) => unit.problems)
    ].flat();
  }
  /**
   * Follows edits that add, remove and rename no class, in a time that does not depend on the size of the target.
   * After any other it gives up, and is of no further use. Each source must be a JSON Schema.
   */
  amend() {
    const { graph, survey: survey2, namer } = this;
    if (graph.options.deduplicate || graph.plugins.offer("extendClass")) return false;
    const [nodes, subjects] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    for (const old of [...graph.journal].flatMap((node) => this.roots.get(node) ?? [])) {
      const root = this.successorOf(old);
      if (!root || !namer.passOnRoot(old, root)) return false;
      this.roots.delete(old.node);
      this.roots.set(root.node, root);
      nodes.set(old.node, root.node);
      subjects.set(old.subject, root.subject);
    }
    if (!survey2.renew([...graph.journal], nodes)) return false;
    graph.usesFilters.set(survey2.filtered.length > 0);
    const renewals = this.jobs.renew([...graph.journal], subjects);
    if (!renewals?.every(({ old, node }) => namer.passOn(old, node))) return false;
    for (const { before, value } of renewals) {
      this.faulty.delete(before);
      if (value.unit.problems.length > 0) this.faulty.add(value);
    }
    return this.rendering.replace(renewals);
  }
  successorOf(old) {
    const document = this.graph.documentAt(old.node.document.url);
    const found = document && !document.api ? rootsOf(document) : void 0;
    const root = found?.problems.length === 0 ? sole(found.roots) : void 0;
    if (!root || declaredIds(root.node) !== declaredIds(old.node)) return void 0;
    const model = sole(rootModels([{ ...root, folders: old.folders }]));
    return model?.subject.id === old.subject.id ? model : void 0;
  }
};

// core/project/target-compiler.ts
function formatProblems({ options, placeOf }) {
  return [...options.formats].flatMap(([name, { pattern: pattern2 = "" }]) => {
    const fault = parsePattern(pattern2);
    return typeof fault === "string" ? [fatal(`This is not an ECMA-262 pattern: ${fault}.`, placeOf("formats", name, "pattern"))] : [];
  });
}
function compilationOf({ rendering: { files, models }, problems }, others) {
  return { files, models, problems: [...others, ...problems] };
}
var TargetCompiler = class {
  config;
  target;
  store;
  prepared;
  discovery;
  /** The last layout, unless more than it would have to follow an edit. */
  amendable;
  lastRun = new Signal();
  constructor(config, target2, store) {
    this.config = config;
    this.target = target2;
    this.store = store;
  }
  /** Makes the next run list the sources again. */
  forgetSources() {
    this.discovery = void 0;
    this.amendable = void 0;
  }
  /** The stages are synchronous, so they run again whenever they have asked for documents that take waiting. */
  async compile() {
    try {
      const { graph } = await this.prepare();
      let compilation = this.runStages(graph);
      while (await graph.provided.askWanted() || await this.store.fetchWanted())
        compilation = this.runStages(graph);
      return compilation;
    } catch (error) {
      if (!(error instanceof PluginError)) throw error;
      this.prepared = void 0;
      this.amendable = void 0;
      return { files: void 0, models: 0, problems: [fatal(error.message, this.target.placeOf("plugins"))] };
    }
  }
  async prepare() {
    if (this.prepared) return this.prepared;
    const { options, sources: sources3 } = this.target;
    const graph = new SchemaGraph(
      this.store,
      options,
      this.config.refs,
      await importPlugins(options.plugins, this.config.folder)
    );
    const provided = /* @__PURE__ */ new Map();
    for (const source2 of sources3) {
      const entries2 = await graph.provided.entriesOf(source2);
      if (entries2) provided.set(source2, entries2);
    }
    this.prepared = { graph, provided };
    return this.prepared;
  }
  runStages(graph) {
    const { amendable } = this;
    this.amendable = void 0;
    try {
      if (!amendable?.chosen.isFresh || !amendable.layout.amend()) return this.runAll(graph);
      this.amendable = amendable;
      return compilationOf(amendable.layout, []);
    } finally {
      graph.journal.clear();
    }
  }
  runAll(graph) {
    const problems = formatProblems(this.target);
    const roots = this.findRoots(graph, problems);
    const survey2 = new Survey(roots.map(({ node }) => node));
    if (survey2.cycles.length > 0 || roots.length === 0)
      return { files: void 0, models: 0, problems: [...problems, ...survey2.faults, ...survey2.cycles] };
    const folders = unique([...(this.discovery?.entries ?? []).flatMap(({ base }) => base ?? []), this.config.folder]);
    this.lastRun.fire();
    const chosen = computedOnce(() => chosenNames(this.target, graph, folders, roots), this.lastRun);
    problems.push(...chosen.value.problems);
    const homes = { destination: this.target, runtime: this.config.runtime, configFolder: this.config.folder };
    const layout = new Layout(graph, roots, survey2, chosen.value, homes);
    if (problems.length === 0 && graph.descriptions.length === 0) this.amendable = { layout, chosen };
    return compilationOf(layout, problems);
  }
  findRoots(graph, problems) {
    if (!this.discovery) {
      const found = discover(this.config, this.target, this.prepared?.provided);
      this.discovery = {
        ...found,
        urls: found.entries.map(({ location, base }) => base ? pathToFileURL6(location).href : location)
      };
    }
    const { entries: entries2, urls } = this.discovery;
    problems.push(...this.discovery.problems);
    graph.setSources(urls);
    const roots = entries2.flatMap((entry, index) => {
      const url = urls[index] ?? "";
      const document = graph.documentAt(url);
      if (!document) problems.push(this.unreadable(entry, graph.load(url)));
      const found = document && rootsOf(document);
      problems.push(...found?.problems ?? []);
      return (found?.roots ?? []).map(({ node, role, name }) => ({ node, role, name, folders: entry.folders }));
    });
    if (roots.length === 0 && problems.every(({ category }) => category === "suspicious"))
      problems.push(fatal("The source holds no schema.", this.target.sources[0]?.place));
    return roots;
  }
  unreadable({ location, base, source: source2 }, loaded) {
    if (loaded.status === "invalid") return loaded.problem;
    const reason = loaded.status === "loaded" ? "" : loaded.reason;
    if (base === void 0) return fatal(`Cannot fetch ${publicUrl(location)}. ${reason}`, source2.place);
    return fatal(`Cannot read this file. ${reason}`, { label: relativePath(this.config.folder, location) });
  }
};

// core/project/project.ts
function ordered(diagnostics) {
  const distinct = uniqueBy(diagnostics, ({ file, pointer, line, message }) => `${file} ${pointer ?? line} ${message}`);
  return distinct.sort(
    (left, right) => compareText(left.file ?? "", right.file ?? "") || (left.line ?? 0) - (right.line ?? 0) || (left.column ?? 0) - (right.column ?? 0)
  );
}
function lockNotices(lock, file) {
  const state = lockState(lock);
  if (state === "newer") {
    return [
      {
        severity: "error",
        file,
        message: "A newer version of modelwright wrote this file.",
        hint: "Update modelwright."
      }
    ];
  }
  const fault = { usable: void 0, missing: "is missing", conflicted: "has conflict markers", damaged: "is damaged" }[state];
  return fault ? [{ severity: "warning", file, message: `The lock file ${fault}; generating rebuilds it.` }] : [];
}
function changesOf(plan, baselineOf = (target2) => target2.baseline) {
  return plan.flatMap((target2) => {
    const after = target2.output && target2.files.get(LOCK_FILE);
    if (target2.name === null || after === void 0) return [];
    const { lock, hasModels } = baselineOf(target2);
    return compareLocks(target2.name, lock, after, hasModels);
  });
}
var Project = class {
  config;
  store;
  compilers;
  folders;
  runtimeFiles;
  constructor(config, only2, environment) {
    this.config = config;
    this.store = new DocumentStore(config, environment);
    const targets = config.targets.filter(({ name }) => only2.length === 0 || only2.includes(name));
    this.compilers = new Map(targets.map((target2) => [target2, new TargetCompiler(config, target2, this.store)]));
    const destinations = [...targets, ...config.runtime ? [config.runtime] : []];
    this.folders = new Map(
      destinations.map((destination2) => [destination2, new OutputFolder(destination2, config.folder)])
    );
  }
  get outputs() {
    return [...this.folders.keys()].map(({ output: output2 }) => output2);
  }
  /** The folders whose files, at any depth, are sources or outputs. */
  get trees() {
    const sources3 = [...this.compilers.keys()].flatMap((target2) => sourceFolders(this.config, target2));
    return [...sources3.filter(({ isSearched }) => isSearched).map(({ folder }) => folder), ...this.outputs];
  }
  /** Every file that was read or looked for. */
  get inputs() {
    const named = [...this.compilers.keys()].flatMap((target2) => sourceFiles(this.config, target2));
    return unique([...named, ...this.store.paths]);
  }
  get pluginFiles() {
    return unique(
      [...this.compilers.keys()].flatMap(
        ({ options }) => options.plugins.map((path2) => resolve9(this.config.folder, path2))
      )
    );
  }
  inputsOutsideTrees() {
    const prefixes = this.trees.map((tree) => tree + sep3);
    return this.inputs.filter(
      (path2) => path2.includes("node_modules") || !prefixes.some((prefix) => path2.startsWith(prefix))
    );
  }
  /** Takes note that something happened at an absolute path, and tells whether it can change the plan. */
  notice(path2) {
    const stats = statOrNothing(path2);
    const wasLoaded = this.store.isLoaded(path2);
    const isFile = stats ? !stats.isDirectory() : wasLoaded;
    const below = isFile ? [path2] : this.store.paths.filter((known2) => isInside(known2, path2));
    const heldSources = below.some((known2) => this.store.isLoaded(known2));
    let matters = below.map((known2) => this.store.refresh(known2)).includes(true);
    for (const [{ output: output2 }, folder] of this.folders) {
      if (isInside(path2, output2)) matters = folder.refresh(path2) || matters;
      else if (isInside(output2, path2)) matters = folder.refresh(output2) || matters;
    }
    const mayChangeSources = isFile ? looksLikeSchemaFile(path2) && !(stats && wasLoaded) : stats !== void 0 || heldSources;
    for (const [target2, compiler] of mayChangeSources ? this.compilers : []) {
      if (!sourceFolders(this.config, target2).some(({ folder }) => isInside(path2, folder) || isInside(folder, path2)))
        continue;
      compiler.forgetSources();
      matters = true;
    }
    return matters;
  }
  async plan() {
    this.store.retryFailedFetches();
    const plans = [];
    for (const [target2, compiler] of this.compilers) {
      plans.push(this.planFor(target2.name, target2, await compiler.compile(), target2.options.strictness));
    }
    const { runtime } = this.config;
    if (!runtime) return plans;
    this.runtimeFiles ??= sharedRuntime(runtime);
    return [...plans, this.planFor(null, runtime, { files: this.runtimeFiles, models: 0, problems: [] })];
  }
  /** Writes what the plan says, and gives the plan as it turned out. */
  apply(plan) {
    return plan.map((target2) => {
      if (!target2.output) return target2;
      const failure = applyPlan(target2.output, this.config.folder);
      const folder = this.folders.get(target2.destination);
      if (failure) folder?.forget();
      else folder?.record(target2.output);
      return failure ? { ...target2, output: void 0, diagnostics: [...target2.diagnostics, diagnose(failure)] } : target2;
    });
  }
  summarize(plan) {
    const from = (path2) => relativePath(this.config.folder, path2);
    const diagnostics = plan.flatMap((target2) => target2.diagnostics);
    return {
      ok: !hasErrors(diagnostics),
      targets: plan.map(({ name, destination: destination2, models, output: output2 }) => ({
        name,
        output: from(destination2.output) || ".",
        ok: output2 !== void 0,
        models,
        files: (output2?.changes ?? []).map(({ action, path: path2 }) => ({ action, path: from(path2) }))
      })),
      diagnostics: uniqueBy(diagnostics, (diagnostic) => JSON.stringify(diagnostic))
    };
  }
  planFor(name, destination2, compilation, strictness) {
    const judge2 = (problems) => [...new Set(problems)].map((problem) => diagnose(problem, strictness));
    const { files, models } = compilation;
    const found = judge2(compilation.problems);
    const folder = files && !hasErrors(found) ? this.folders.get(destination2) : void 0;
    const output2 = files && folder?.plan(files);
    const lock = folder?.textOf(LOCK_FILE);
    const baseline = { lock, hasModels: lock !== void 0 || folder?.hasModels() === true };
    const lockPath = relativePath(this.config.folder, join10(destination2.output, LOCK_FILE));
    const notices = name !== null && baseline.hasModels ? lockNotices(lock, lockPath) : [];
    const diagnostics = ordered([...found, ...judge2(output2?.problems ?? []), ...notices]);
    return {
      name,
      destination: destination2,
      models,
      diagnostics,
      output: hasErrors(diagnostics) ? void 0 : output2,
      files: files ?? /* @__PURE__ */ new Map(),
      baseline
    };
  }
};

// core/project/open.ts
function select3(config, only2) {
  const names = config.targets.map(({ name }) => name);
  const problems = only2.filter((name) => !names.includes(name)).map((name) => fatal(`There is no target ${JSON.stringify(name)}.`, void 0, didYouMean(name, names)));
  return { config: problems.length > 0 ? void 0 : config, problems };
}
function openProject({
  cwd = ".",
  config: given,
  only: only2 = [],
  target: target2,
  environment = process.env
}) {
  const folder = resolve10(cwd);
  const configPath = target2 ? void 0 : findConfigFile(folder, given);
  const missing2 = fatal(
    "There is no modelwright.yml in this folder or above it.",
    void 0,
    'Run "modelwright init" to write one.'
  );
  const parsed = target2 ? parseConfig({ folder, value: { targets: { models: target2 } } }) : configPath === void 0 ? { config: void 0, problems: [missing2] } : readConfigFile(configPath);
  const { config, problems } = parsed.config ? select3(parsed.config, only2) : parsed;
  return {
    project: config && new Project(config, only2, environment),
    configPath,
    diagnostics: problems.map((problem) => diagnose(problem))
  };
}

// core/project/setup.ts
var import_yaml3 = __toESM(require_dist(), 1);
import { dirname as dirname8, join as join12, posix as posix4, resolve as resolve11 } from "node:path";

// core/output/new-file.ts
import { mkdirSync as mkdirSync2, writeFileSync as writeFileSync2 } from "node:fs";
import { dirname as dirname7 } from "node:path";
function writeIfAbsent(path2, content) {
  mkdirSync2(dirname7(path2), { recursive: true });
  try {
    writeFileSync2(path2, content, { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}

// core/source/scout.ts
import { join as join11 } from "node:path";
import { pathToFileURL as pathToFileURL7 } from "node:url";
var IGNORED = ["**/vendor/**", "**/dist/**", "**/build/**", "**/var/**", "**/storage/**", "**/*lock*.*"];
function contentOf(path2) {
  const content = readContent(path2);
  const loaded = "bytes" in content && parseDocument(content.bytes, { url: pathToFileURL7(path2).href, label: path2 });
  return loaded && loaded.status === "loaded" ? loaded.document.value : void 0;
}
function isSchema(value) {
  const dialect = member(value, "$schema");
  if (typeof dialect === "string") return dialect.includes("json-schema.org/");
  return value !== void 0 && (apiVersionOf(value) !== void 0 || entriesOf(member(value, "properties")).some(([, schema]) => member(schema, "type") ?? member(schema, "$ref")));
}
function scout(folder) {
  const files = listSchemaFiles(folder, "**/*", IGNORED).sort();
  const schemas = new Set(files.filter((path3) => isSchema(contentOf(path3))));
  const [namespace2, paths] = entriesOf(member(member(contentOf(join11(folder, "composer.json")), "autoload"), "psr-4"))[0] ?? [];
  const path2 = isList(paths) ? paths[0] : paths;
  return {
    schemas: [...schemas].map((file) => relativePath(folder, file)),
    otherFiles: files.filter((file) => !schemas.has(file)).map((file) => relativePath(folder, file)),
    isTypeScript: files.includes(join11(folder, "tsconfig.json")) && !files.includes(join11(folder, "composer.json")),
    autoload: namespace2 !== void 0 && typeof path2 === "string" ? { namespace: namespace2, folder: path2 } : void 0
  };
}

// core/project/setup.ts
function scalar(text2) {
  return (0, import_yaml3.stringify)(text2, { lineWidth: 0, singleQuote: true }).trim();
}
function sourcesFor({ schemas, otherFiles }) {
  const widest = (path2) => {
    const folder = posix4.dirname(path2);
    const isPure = folder !== "." && !otherFiles.some((other) => other.startsWith(`${folder}/`));
    const isOwnFolder = schemas.some((schema) => posix4.dirname(schema) === folder) || /schema/i.test(posix4.basename(folder));
    return isPure && isOwnFolder ? widest(folder) : path2;
  };
  return schemas.length > 0 ? unique(schemas.map(widest)) : ["schemas"];
}
function configText(findings) {
  const { namespace: namespace2, folder } = findings.autoload ?? { namespace: "App\\", folder: "src" };
  const destination2 = findings.isTypeScript ? ["output: src/models", "language: typescript"] : [
    `output: ${scalar(posix4.join(folder, "Model"))}`,
    `namespace: ${scalar(`${namespace2}Model`)}`,
    "# language: typescript"
  ];
  const sources3 = sourcesFor(findings).map(scalar);
  return `# Paths are relative to this file. Run "modelwright generate" to write the models.
targets:
  models:
    # A folder, file, glob or URL, or a list of them.
    source:${sources3.length === 1 ? ` ${sources3[0]}` : sources3.map((source2) => `
      - ${source2}`).join("")}
    # Sub-folders of the source become sub-folders and sub-namespaces here.
${destination2.map((line) => `    ${line}`).join("\n")}
    # Let faults pass in schemas that you do not own:
    # strictness: lenient
`;
}
function workflowText(config, branch) {
  return `name: Models
on:
  push:
    branches: [${/^[\w./-]+$/.test(branch) ? scalar(branch) : JSON.stringify(branch)}]
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
concurrency: modelwright-\${{ github.ref }}
jobs:
  models:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: modelwright/modelwright@main # the owner and name of modelwright's repository
${config === CONFIG_NAMES[0] ? "" : `        with:
          config: ${scalar(config)}
`}`;
}
function planSetup(cwd, given, branch) {
  const existing = findConfigFile(cwd, void 0);
  const path2 = resolve11(cwd, given ?? existing ?? CONFIG_NAMES[0]);
  const findings = scout(dirname8(path2));
  const root = projectRoot(dirname8(path2));
  const files = /* @__PURE__ */ new Map([[path2, configText(findings)]]);
  if (branch !== void 0)
    files.set(join12(root, ".github", "workflows", "modelwright.yml"), workflowText(relativePath(root, path2), branch));
  return { files, schemaCount: findings.schemas.length };
}
function writeSetup({ files }) {
  return new Map([...files].map(([path2, content]) => [path2, writeIfAbsent(path2, content)]));
}
export {
  CONFIG_NAMES,
  LOCK_FILE,
  MARK,
  changesOf,
  codeSpan,
  counted,
  editorSchema,
  errorCode,
  findUpwards,
  hasMark,
  isBreaking,
  isInside,
  jsonReport,
  markdownReport,
  messageOf,
  openProject,
  outsideOtherOutputs,
  plainText,
  planSetup,
  printable,
  realPath,
  relativePath,
  statOrNothing,
  textReport,
  unique,
  verdict,
  writeSetup
};
