/** The server has answered with a status that is no success of the operation. */
export class ResponseError extends Error {
  override readonly name = 'ResponseError';
  readonly status: number;
  /** The model that the operation declares for the status. Null if there is none, or if the body does not fit it. */
  readonly body: unknown;
  /** Its body can still be read. No dump shows it, as its URL may have a key in the query. */
  declare readonly response: Response;

  constructor(message: string, response: Response, body: unknown) {
    super(message);
    this.status = response.status;
    this.body = body;
    Object.defineProperty(this, 'response', { get: () => response });
  }
}
