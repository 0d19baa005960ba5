/** A reason that the command cannot run, in one line for its user. */
export class Failure extends Error {}

const isMissing = (error: unknown, name: string): boolean =>
  /MODULE_NOT_FOUND/.test(String((error as { code?: string }).code)) && (error as Error).message.includes(`'${name}`)

/** Loads a module that needs a package which the user may not have installed. */
export async function needing<T>(name: string, purpose: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load()
  } catch (error) {
    if (isMissing(error, name))
      throw new Failure(`${purpose} needs the package ${name}. Install it: npm install --save-dev ${name}`)
    throw new Failure(`The package ${name} does not load: ${(error as Error).message}`)
  }
}
