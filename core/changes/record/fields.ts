/** Why a field needs no line of its own: nobody can see it, or other lines tell it. */
export type Reason = string;

/** What to do with each field of a type. One that is left out is a compile error, so that nothing new is safe by default. */
export type Fields<Subject, Sink> = {
  readonly [Key in keyof Subject]-?: ((subject: Subject, sink: Sink) => void) | Reason;
};

/** Records each field in turn. */
export function recording<Subject, Sink>(fields: Fields<Subject, Sink>): (subject: Subject, sink: Sink) => void {
  const steps = Object.values<Fields<Subject, Sink>[keyof Subject]>(fields).filter((step) => typeof step !== 'string');
  return (subject, sink) => {
    for (const step of steps as ((subject: Subject, sink: Sink) => void)[]) step(subject, sink);
  };
}
