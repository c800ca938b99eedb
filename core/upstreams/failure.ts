/** Why an upstream cannot be updated. The message is for the user, and holds no secret. */
export class UpdateFailure extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}
