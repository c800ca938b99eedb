const DURATION =
  /^P(?:\d+W|(?=\d|T)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

export function isDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = (/^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? []).map(Number);
  // Leap years repeat every 400, and `Date` misreads years below 100.
  return month >= 1 && month <= 12 && day >= 1 && day <= new Date(Date.UTC(year + 400, month, 0)).getUTCDate();
}

export function isTime(text: string): boolean {
  const [whole, hour, minute, second, sign, hours = 0, minutes = 0] = TIME.exec(text) ?? [];
  const offset = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -1 : 1);
  // A leap second ends the day in UTC.
  return (
    whole !== undefined && (second !== '60' || (Number(hour) * 60 + Number(minute) - offset + 1440) % 1440 === 1439)
  );
}

export function isDateTime(text: string): boolean {
  return /t/i.test(text.charAt(10)) && isDate(text.slice(0, 10)) && isTime(text.slice(11));
}

export function isDuration(text: string): boolean {
  return DURATION.test(text);
}

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

export function isJsonPointer(text: string): boolean {
  return text === '' || (text.startsWith('/') && !/~(?![01])/.test(text));
}

export function isRelativeJsonPointer(text: string): boolean {
  const [, rest] = /^(?:0|[1-9]\d*)(?:[+-][1-9]\d*)?([\s\S]*)$/.exec(text) ?? [];
  return rest !== undefined && (rest === '#' || isJsonPointer(rest));
}

/** An escaped punctuation mark and a lone brace pass, as they do in browsers; a letter that means nothing does not. */
export function isRegex(text: string): boolean {
  // The engine takes only 32,767 capturing groups.
  const source =
    text.length < 0x10000 ? text : text.replace(/\\.|\((?!\?)/gs, (token) => (token === '(' ? '(?:' : token));
  const compiles = (flags: string): boolean => {
    try {
      return new RegExp(source, flags) instanceof RegExp;
    } catch {
      return false;
    }
  };
  const plain = text.replace(/\\[^a-zA-Z]/g, '');
  return (
    !/\(\?[a-z-]/.test(plain) &&
    (compiles('u') || (compiles('') && !/\\(?![bBdDsSwWfnrtv]|c[a-zA-Z]|[ux][\da-fA-F]{2}|k<|[pP]\{)/.test(plain)))
  );
}
