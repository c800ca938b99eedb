/** Something that the switch leaves to the user. */
export interface Note {
  readonly message: string;
  /** Absolute. */
  readonly path: string;
  readonly line?: number;
}

/** The namespace of the old generator and of its production package. */
export const OLD_NAMESPACE = 'PHPModelGenerator';
