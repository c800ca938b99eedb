// RFC 3492, for single labels.

const DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789';

function threshold(position: number, bias: number): number {
  return Math.max(1, Math.min(26, position - bias));
}

function adapt(given: number, size: number, isFirst: boolean): number {
  let delta = Math.floor(given / (isFirst ? 700 : 2));
  let bias = 0;
  for (delta += Math.floor(delta / size); delta > 455; bias += 36) delta = Math.floor(delta / 35);
  return bias + Math.floor((36 * delta) / (delta + 38));
}

function digitsOf(number: number, bias: number, position = 36): string {
  const least = threshold(position, bias);
  if (number < least) return DIGITS.charAt(number);
  return (
    DIGITS.charAt(least + ((number - least) % (36 - least))) +
    digitsOf(Math.floor((number - least) / (36 - least)), bias, position + 36)
  );
}

export function toPunycode(label: string): string {
  const points = Array.from(label, (char) => char.codePointAt(0) ?? 0);
  const basic = label.replace(/[\u0080-\uffff]/g, '');
  let output = basic && `${basic}-`;
  let done = basic.length;
  let previous = 128;
  let delta = 0;
  let bias = 72;
  for (const next of [...new Set(points)].filter((point) => point >= 128).sort((left, right) => left - right)) {
    delta += (next - previous) * (done + 1);
    for (const point of points) {
      if (point < next) delta++;
      if (point !== next) continue;
      output += digitsOf(delta, bias);
      [bias, delta, done] = [adapt(delta, done + 1, done === basic.length), 0, done + 1];
    }
    [delta, previous] = [delta + 1, next + 1];
  }
  return output;
}

export function fromPunycode(text: string): string | undefined {
  const cut = Math.max(0, text.lastIndexOf('-'));
  const chars = [...text.slice(0, cut)];
  let at = cut && cut + 1;
  let point = 128;
  let index = 0;
  let bias = 72;
  while (at < text.length) {
    const start = index;
    for (let [weight, position, goesOn] = [1, 36, true]; goesOn; position += 36) {
      const digit = DIGITS.indexOf(text[at++] ?? '?');
      if (digit < 0 || weight > 2 ** 31) return undefined;
      index += digit * weight;
      goesOn = digit >= threshold(position, bias);
      weight *= 36 - threshold(position, bias);
    }
    const size = chars.length + 1;
    [bias, point, index] = [adapt(index - start, size, start === 0), point + Math.floor(index / size), index % size];
    if (point > 0x10ffff) return undefined;
    chars.splice(index++, 0, String.fromCodePoint(point));
  }
  return chars.join('');
}
