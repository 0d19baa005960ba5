/** A value that is ready to send. Times and JSON are text by now, and only a dialect with `arrays` gets an array. */
export type Parameter = null | string | number | bigint | boolean | Uint8Array | readonly Parameter[]
