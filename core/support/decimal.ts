import type { JsonNumber } from './json.ts';

/** A number as `digits` times ten to the power of `exponent`, from its shortest decimal spelling. */
function decompose(value: JsonNumber): { digits: bigint; exponent: number } {
  const [mantissa = '', power = '0'] = String(value).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

export function isMultipleOf(value: JsonNumber, divisor: JsonNumber): boolean {
  const top = decompose(value);
  const bottom = decompose(divisor);
  const shift = top.exponent - bottom.exponent;
  const scale = 10n ** BigInt(Math.abs(shift));
  return (shift >= 0 ? (top.digits * scale) % bottom.digits : top.digits % (bottom.digits * scale)) === 0n;
}

export function isInteger(value: JsonNumber): boolean {
  return typeof value === 'bigint' || Number.isInteger(value);
}

export function fitsInt64(value: JsonNumber): boolean {
  return value >= -(2n ** 63n) && value < 2n ** 63n;
}
