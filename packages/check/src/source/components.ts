export const COMPONENT_FILE = /\.(?:vue|svelte|astro)$/

const FRONT_MATTER = /^((?:\s|<!--[\s\S]*?-->)*---)([\s\S]*?)^---/m
const SCRIPT = /<!--[\s\S]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^>"'])*(?<!\/)>)([\s\S]*?)<\/script\s*>/gi
const HOLDS_DATA = /\stype\s*=\s*(?!["']?(?:module|ts|\w+\/(?:java|type)script))/i

/** The scripts of a component as one program. All else is blank, so that every place is the same as in the file. */
export function scriptsOf(path: string, text: string): { code: string; lang: 'ts' | 'tsx' } {
  let code = ''
  let lang: 'ts' | 'tsx' = 'ts'
  function keep(start: number, script: string): void {
    code += `${text.slice(code.length, start).replace(/[^\n]/g, ' ')}${script};`
  }
  const front = path.endsWith('.astro') ? FRONT_MATTER.exec(text) : null
  if (front?.index === 0) keep(front[1]?.length ?? 0, front[2] ?? '')
  const from = code.length
  for (const { 1: tag, 2: script = '', index } of text.slice(from).matchAll(SCRIPT)) {
    if (tag === undefined || HOLDS_DATA.test(tag)) continue
    if (/\slang\s*=\s*["']?[jt]sx/.test(tag)) lang = 'tsx'
    keep(from + index + tag.length, script)
  }
  return { code, lang }
}
