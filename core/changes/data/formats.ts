import type { BuiltInFormat } from '../../keywords/format.ts';
import * as addresses from '../../runtime/typescript/text/addresses.ts';
import * as formats from '../../runtime/typescript/text/formats.ts';

type Format = readonly [holds: (text: string) => boolean, example: string];

const TABLE: Readonly<Record<BuiltInFormat, Format>> = {
  'date-time': [formats.isDateTime, '2020-01-01T00:00:00Z'],
  date: [formats.isDate, '2020-01-01'],
  time: [formats.isTime, '00:00:00Z'],
  duration: [formats.isDuration, 'P1D'],
  email: [addresses.isEmail, 'a@example.com'],
  'idn-email': [addresses.isIdnEmail, 'ä@example.com'],
  hostname: [addresses.isHostname, 'example.com'],
  'idn-hostname': [addresses.isIdnHostname, 'ä.example'],
  ipv4: [addresses.isIpv4, '192.0.2.1'],
  ipv6: [addresses.isIpv6, '2001:db8::1'],
  uri: [addresses.isUri, 'https://example.com/'],
  'uri-reference': [addresses.isUriReference, '/a'],
  iri: [addresses.isIri, 'https://example.com/ä'],
  'iri-reference': [addresses.isIriReference, '/ä'],
  'uri-template': [addresses.isUriTemplate, '/{a}'],
  uuid: [formats.isUuid, '00000000-0000-4000-8000-000000000000'],
  'json-pointer': [formats.isJsonPointer, '/a'],
  'relative-json-pointer': [formats.isRelativeJsonPointer, '0/a'],
  regex: [formats.isRegex, 'a'],
};

/** The checks are those of the TypeScript runtime. */
export const STRING_FORMATS: ReadonlyMap<string, Format> = new Map(Object.entries(TABLE));
