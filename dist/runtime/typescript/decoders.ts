import type { readFields } from './form/fields.ts';
import { decodeForm, type Form } from './form/form.ts';
import { validValue } from './input.ts';
import { basePrototypes } from './layout.ts';
import { asInstanceOf, type Subclass } from './subclass.ts';
import { decode, type Rules } from './validation.ts';

/**
 * The static methods of a class that reads every valid value as an instance. The first signature of each gives the subclass
 * that it is called on. The second serves a call without a class, as in `texts.map(Person.fromJson)`, and an override.
 */
export interface Decoders<Instance> {
  fromJson<This extends Instance>(this: Subclass<This>, text: string): This;
  fromJson(text: string): Instance;
  /** As fromJson, for data that is decoded already. */
  fromValue<This extends Instance>(this: Subclass<This>, value: unknown): This;
  /** As fromJson, for data that is decoded already. */
  fromValue(value: unknown): Instance;
  fromForm<This extends Instance>(this: Subclass<This>, form: Form): This;
  fromForm(form: Form): Instance;
}

/**
 * A base for one generated class. Static fields could hold the same functions, but many compilers turn those into
 * assignments, and a bundler then keeps every model.
 */
export function withDecoders<Parent, Instance>(
  Parent: Parent,
  rules: Rules,
  read: (data: unknown) => Instance,
  fieldsOf?: typeof readFields,
): Decoders<Instance> & Parent {
  // biome-ignore-start lint/complexity/noThisInStatic: it is the subclass that a method is called on
  class Base extends (Parent as new () => object) {
    static fromJson(this: unknown, text: string): Instance {
      return asInstanceOf(this, read, decode(rules, text));
    }

    static fromValue(this: unknown, value: unknown): Instance {
      return asInstanceOf(this, read, validValue(rules, value));
    }

    static fromForm(this: unknown, form: Form): Instance {
      return asInstanceOf(this, read, decodeForm(rules, form, fieldsOf));
    }
  }
  // biome-ignore-end lint/complexity/noThisInStatic: as above
  basePrototypes.add(Base.prototype);
  return Base as Decoders<Instance> as Decoders<Instance> & Parent;
}
