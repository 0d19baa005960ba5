import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../workspace.ts'

/** One block of TypeScript in a page or a doc comment. */
export interface Snippet {
  /** From the root of the repository. */
  readonly file: string
  /** The line of its first code, counted from 1. */
  readonly line: number
  readonly code: string
}

/** The margin is the indent of a list item, or the star of a comment. */
const BLOCK = /^([ *]*)```(?:ts|typescript)\b.*\n([\s\S]*?)^\1```/gm

function snippetsIn(file: string): Snippet[] {
  const text = readFileSync(join(ROOT, file), 'utf8')
  const blocks = [...text.matchAll(BLOCK)]
  if (file.endsWith('.ts') && text.split('@example').length - 1 > blocks.length) {
    throw new Error(`${file} has an @example that cannot be checked. Put its code in a \`\`\`ts block.`)
  }
  return blocks.map(({ 1: margin = '', 2: body = '', index }) => ({
    file,
    line: text.slice(0, index).split('\n').length + 1,
    code: body.replace(/^.*/gm, (line) => line.slice(margin.length)),
  }))
}

function filesIn(folder: string, extension: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name))
}

export function allSnippets(): Snippet[] {
  const sources = readdirSync(join(ROOT, 'packages')).flatMap((name) => filesIn(join('packages', name, 'src'), '.ts'))
  return ['README.md', ...filesIn('docs', '.md'), ...sources]
    .filter((file) => existsSync(join(ROOT, file)))
    .flatMap(snippetsIn)
}
