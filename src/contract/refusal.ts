/** Input that cannot be used. Its message is one line that names the cause. */
export class Refusal extends Error {
  override name = "Refusal";
  /** The parameter at fault, if one is. */
  readonly parameter?: string;

  constructor(message: string, parameter?: string, options?: ErrorOptions) {
    super(message, options);
    this.parameter = parameter;
  }
}

/** A time that is asked for lies beyond the end of the run. */
export class PastTheEnd extends Refusal {}
