import { matches } from './patterns.ts';
import { fromPunycode, toPunycode } from './punycode.ts';

const VIRAMA =
  '\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca\u0e3a\u0f84\u1039\u103a\u1714\u1734\u17d2\u1a60\u1b44\u1baa\ua806\ua8c4\ua953\ua9c0\uabed';
const ARABIC = '\u0620-\u064a\u066e-\u06d3';
const RIGHT_TO_LEFT = '[\u0590-\u065f\u066a-\u06ef\u06fa-\u08ff]';
const ARABIC_DIGIT = '[\u0660-\u0669]';
const INTERNATIONAL = '\u00a0-\ud7ff\uf900-\ufdcf\ufdf0-\uffef';
const PRIVATE_USE = '\ue000-\uf8ff';
const MAX_IPV6_LENGTH = 45;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

let compiled: Map<string, RegExp> | undefined;

/** Compiled on first use, so that a bundler can drop what is not used. */
function regex(source: string, flags = 'u'): RegExp {
  compiled ??= new Map();
  const known = compiled.get(source) ?? new RegExp(source, flags);
  compiled.set(source, known);
  return known;
}

function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

export function isIpv4(text: string): boolean {
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){4}$/.test(`${text}.`);
}

export function isIpv6(text: string): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  const halves = text.replace(/(?<=:)[\d.]+$/, (tail) => (isIpv4(tail) ? '0:0' : tail)).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const fits = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return fits && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/** The labels of IDNA 2008, as far as Unicode's categories and the rules of context tell them. */
function isUnicodeLabel(label: string): boolean {
  const letters =
    '^(?!\\p{M}|-|..--)[\\p{Ll}\\p{Lo}\\p{Lm}\\p{Mn}\\p{Mc}\\p{Nd}\\-\u00b7\u0375\u05f3\u05f4\u06fd\u06fe\u0f0b\u200c\u200d\u3007\u30fb]+(?<!-)$';
  const forbidden = [
    '[\u0640\u07fa\u302e\u302f\u3031-\u3035\u303b]|(?<!l)\u00b7|\u00b7(?!l)|\u0375(?!\\p{sc=Greek})|(?<![\u05d0-\u05f2])[\u05f3\u05f4]',
    `^(?!.*[\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Han}]).*\u30fb|^(?=.*${ARABIC_DIGIT}).*[\u06f0-\u06f9]`,
    `(?<![${VIRAMA}])(?:\u200d|(?!(?<=[${ARABIC}]\\p{Mn}*)\u200c\\p{Mn}*[${ARABIC}])\u200c)`,
  ];
  return !isAscii(label) && regex(letters).test(label) && !regex(forbidden.join('|')).test(label);
}

function followsBidiRule(labels: readonly string[]): boolean {
  const mirrored = `(?=${RIGHT_TO_LEFT})(?!(?=.*[0-9\u06f0-\u06f9]).*${ARABIC_DIGIT})(?!.*(?!${RIGHT_TO_LEFT})\\p{L})`;
  const plain = `\\p{L}(?<!${RIGHT_TO_LEFT})(?!.*(?:${RIGHT_TO_LEFT}|${ARABIC_DIGIT}))`;
  return (
    !regex(`${RIGHT_TO_LEFT}|${ARABIC_DIGIT}`).test(labels.join('')) ||
    labels.every((label) => regex(`^(?:${mirrored}|${plain})`).test(label))
  );
}

export function isIdnHostname(text: string): boolean {
  const labels =
    text.length > 1000
      ? ['']
      : text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()).split(/[.\u3002\uff0e\uff61]/);
  const unicode = labels.map((label) =>
    isAscii(label) && label.startsWith('xn--') ? (fromPunycode(label.slice(4)) ?? '') : label,
  );
  const ascii = labels.map((label) => (isAscii(label) ? label : `xn--${toPunycode(label)}`));
  const isSound = (label: string, index: number): boolean =>
    /^(?!-)[a-z\d-]{1,63}(?<!-)$/.test(ascii[index] ?? '') &&
    (label === ascii[index] || (isUnicodeLabel(label) && `xn--${toPunycode(label)}` === ascii[index]));
  return ascii.join('.').length <= 253 && unicode.every(isSound) && followsBidiRule(unicode);
}

export function isHostname(text: string): boolean {
  return isAscii(text) && isIdnHostname(text);
}

/** No pattern here repeats a group, which would overflow the engine's stack on a long text. */
function isLocalPart(text: string): boolean {
  return text.startsWith('"')
    ? /^"[ !#-[\]-~\u0080-\uffff]*"$/.test(text.replace(/\\[ -~]/g, 'x'))
    : /^[\w!#$%&'*+/=?^`{|}~\u0080-\uffff.-]+$/.test(text) && !`.${text}.`.includes('..');
}

export function isIdnEmail(text: string): boolean {
  const at = Math.max(0, text.lastIndexOf('@'));
  const domain = text.slice(at + 1);
  if (!isLocalPart(text.slice(0, at))) return false;
  const [, version, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  return address === undefined ? isIdnHostname(domain) : version ? isIpv6(address) : isIpv4(address);
}

export function isEmail(text: string): boolean {
  return isAscii(text) && isIdnEmail(text);
}

/** Each code point past U+FFFF as one of its class below that. Only without pairs can the engine repeat a class in place. */
function withoutPairs(text: string): string {
  return text
    .replace(/[\u{10000}-\u{efffd}]/gu, '\u00a0')
    .replace(/[\u{f0000}-\u{ffffd}\u{100000}-\u{10fffd}]/gu, '\ue000');
}

function isReference(text: string, needsScheme: boolean, isInternational: boolean): boolean {
  const char = `\\w\\-.~!$&'()*+,;=%${isInternational ? INTERNATIONAL : ''}`;
  const scheme = `(?:[A-Za-z][A-Za-z\\d+.\\-]*:${needsScheme ? '' : '|(?![^/?#:]*:)'})`;
  const authority = `//(?:[${char}:]*@)?(?:\\[([^\\]]+)\\]|[${char}]*)(?::\\d*)?(?![^/?#])`;
  const query = `(?:\\?[${char}${isInternational ? PRIVATE_USE : ''}:@/?]*)?`;
  const [whole, host] =
    regex(`^${scheme}(?:${authority}|(?!//))[${char}:@/]*${query}(?:#[${char}:@/?]*)?$`, '').exec(withoutPairs(text)) ??
    [];
  return (
    whole !== undefined &&
    !BROKEN_ESCAPE.test(text) &&
    (host === undefined || isIpv6(host) || /^v[\da-f]+\.[\w\-.~!$&'()*+,;=:]+$/i.test(host))
  );
}

export const isUri = (text: string): boolean => isReference(text, true, false);
export const isUriReference = (text: string): boolean => isReference(text, false, false);
export const isIri = (text: string): boolean => isReference(text, true, true);
export const isIriReference = (text: string): boolean => isReference(text, false, true);

export function isUriTemplate(text: string): boolean {
  const variable = '[\\w%]+(?:\\.[\\w%]+)*(?::[1-9]\\d{0,3}|\\*)?';
  const literal = `[!#-;=?-\\[\\]_a-z~${INTERNATIONAL}${PRIVATE_USE}]`;
  const template = regex(`^(?:${literal}|\\{[+#./;?&=,!@|]?${variable}(?:,${variable})*\\})*$`);
  return matches(template, withoutPairs(text)) && !BROKEN_ESCAPE.test(text);
}
