/** A parsed tag. `'name,omitempty,size=64'` has the name `name` and two options. */
export interface Tag {
  /** What stands before the first comma. It may be empty. */
  readonly name: string
  /** The options by name. One with no `=` has the value `''`. */
  readonly options: ReadonlyMap<string, string>
}

export function parseTag(text: string): Tag {
  const [name = '', ...parts] = text.split(',')
  const options = new Map<string, string>()
  for (const part of parts) {
    const [key = '', ...value] = part.split('=')
    if (key.trim() !== '') options.set(key.trim(), value.join('=').trim())
  }
  return { name, options }
}
