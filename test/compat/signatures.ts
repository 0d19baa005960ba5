import { join } from 'node:path'
import ts from 'typescript'
import { compilerOptions, programOf, ROOT } from '../../tools/workspace.ts'

/** Types that only rowbind makes. They may gain members. */
const GIVEN = new Set(
  `BoundSql CacheSlot Change Conn DB FieldInfo QueryEvent Queryer Request RowSink Rows ScriptResult Sql Stmt Tag Tx TypeMap
  Visit`.split(/\s+/),
)
/** Types that only programs make. They may come to accept more. Any other type must hold both ways. */
const isTaken = (name) => /(Options|Config)$/.test(name) || ['Args', 'Destination', 'Filter'].includes(name)

/** What no program can name: private state, members under a symbol of ours, and the constructor of a shape or a fragment. */
const UNREACHABLE =
  /^ +(?:#private|readonly \[DECLARATION\].*|constructor\((?:declaration|content).*|readonly \[(?:RULES|CONTENT)\][^}]*\});\n/gm

const PRELUDE = `import type Database from 'better-sqlite3'
import type { Dialect as KyselyDialect } from 'kysely'
import type * as mysql from 'mysql2'
import type * as promised from 'mysql2/promise'
import type pg from 'pg'
import { t } from 'rowbind'
const sample = t.struct({ a: t.struct({ b: t.int() }) })`

/** The compiler cannot compare two conditional types while they are generic. So these get arguments. */
const atSample = (was, now) =>
  `export const ${was}_holds: typeof ${was}<typeof sample, 'a.b'> = ${now}<typeof sample, 'a.b'>`
const INTO = /^ +into(<.*)\n/m
const intoOf = (listing) => `interface WasInto<F extends Fields, T, P extends Presence> { into${INTO.exec(listing)[1]} }
declare const wasInto: WasInto<typeof sample.fields, Infer<typeof sample>, 'required'>
export const into_holds: typeof wasInto.into<Infer<typeof sample>> = sample.into<Infer<typeof sample>>`
const PARTIAL = /^ +partial\(\): (.*);\n/m
const partialOf = (listing) =>
  PARTIAL.test(listing)
    ? `export const partial_holds: ${PARTIAL.exec(listing)[1].replace('<F>', '<typeof sample.fields>')} = sample.partial()`
    : ''
/** The methods that take a shape and paths into it. */
const WITH_PATHS = /^( +(?:bulkInsert|orderBy|columns|values|set))<S extends AnyShape[^>]*>(.*)/gm
const SAMPLES = { S: 'typeof sample', Path: `'a.b'`, O: `'-a.b'` }
const withSamples = (_, name, rest) => name + rest.replace(/\b(?:S|Path|O)\b/g, (type) => SAMPLES[type])

const parse = (code) => [...ts.createSourceFile('listing.d.ts', code, ts.ScriptTarget.Latest, true).statements]
const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text
const isType = (node) => !ts.isFunctionDeclaration(node) && !ts.isVariableStatement(node)

/** Declares an export as it was, under another name, and holds today's against it. */
function assertions(nodes, was, now) {
  const [node] = nodes
  const name = nameOf(node)
  const declared = nodes.map((each) => `declare ${each.getText().replace(new RegExp(`\\b${name}\\b`), was)}`)
  if (name === 'getPath') return [...declared, atSample(was, now)]
  if (!isType(node)) return [...declared, `export const ${was}_holds: typeof ${was} = ${now}`]

  const generics = node.typeParameters ?? []
  const parameters = generics.length > 0 ? `<${generics.map((each) => each.getText())}>` : ''
  const [Was, Now] = [was, now].map((type) => (parameters ? `${type}<${generics.map(nameOf)}>` : type))
  const isClass = ts.isClassDeclaration(node)
  const check = (what, from, to) => `export const ${was}_${what} = ${parameters}(value: ${from}): ${to} => value`
  return [
    ...declared,
    ...(isTaken(name) ? [] : [check('gives', Now, Was)]),
    ...(GIVEN.has(name) || isClass ? [] : [check('takes', Was, Now)]),
    // Assignability does not miss an optional member.
    ...(ts.isTypeAliasDeclaration(node) ? [] : [check('keeps', `keyof ${Was}`, `keyof ${Now}`)]),
    ...(isClass && /Error$|^Mapper$/.test(name) ? [`export const ${was}_makes: typeof ${was} = ${now}`] : []),
  ]
}

/** A module that compiles only if today's types do all that a listing of the API says. */
function moduleFor(listing) {
  const sections = [
    ...listing
      .replace(UNREACHABLE, '')
      .replace(INTO, '')
      .replace(PARTIAL, '')
      .replace(WITH_PATHS, withSamples)
      .matchAll(/^## (.*)\n\n```ts\n([\s\S]*?)^```/gm),
  ]
  const imported = new Set()
  const lines = sections.flatMap(([, title, code], index) => {
    if (!title.startsWith('`')) return parse(code).map((node) => `declare ${node.getText()}`)
    const specifier = title.slice(1, -1)
    const nodes = parse(specifier.endsWith('kysely') ? code.replace(': Dialect', ': KyselyDialect') : code)
    const repeated = [...code.matchAll(/^\/\/ (\w+): as in/gm)].map(([, name]) => `${name} as again${index}_${name}`)
    const checks = [...new Set(nodes.map(nameOf))].flatMap((name) => {
      const own = nodes.filter((node) => nameOf(node) === name)
      // In the old signatures, an exported type stands for today's, so each is compared once and by itself.
      const needed = isType(own[0]) && !imported.has(name) && imported.add(name)
      const checked = assertions(own, `was${index}_${name}`, `now${index}.${name}`)
      return needed ? [`import { ${name} } from '${specifier}'`, ...checked] : checked
    })
    return [`import * as now${index} from '${specifier}'`, `import type { ${repeated} } from '${specifier}'`, ...checks]
  })
  return [PRELUDE, intoOf(listing), partialOf(listing), ...lines].join('\n')
}

/** For each listing, the compiler's complaints, each with the line that it is about. */
export function breaksOf(...listings) {
  const files = new Map(listings.map((text, index) => [join(ROOT, `test/listing-${index}.ts`), moduleFor(text)]))
  const loose = { noUnusedLocals: false, verbatimModuleSyntax: false }
  const program = programOf(files, { ...compilerOptions(), ...loose })
  return [...files].map(([path, code]) => {
    const source = program.getSourceFile(path)
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start, messageText }) =>
        `${code.split('\n')[source.getLineAndCharacterOfPosition(start).line].slice(0, 120)}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    )
  })
}
