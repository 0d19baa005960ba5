import { parseArgs } from 'node:util'
import { DRIVERS, type EngineName } from '../verdict/drivers.ts'
import { Failure } from './failure.ts'

export const HELP = `Usage:
  rowbind check [path…] [options]    check calls against their shapes and the schema
  rowbind shapes [options]           print t.struct source for tables, or for a query

The database:
  --url <url>           postgres://…, mysql://…, or a SQLite file
  --schema <path>…      SQL files or a folder of migrations, to load into a database in memory
  --engine <name>       what --schema is written for: sqlite (the default), or postgres, which needs PGlite
  With neither --url nor --schema: the databases in rowbind.config.json, or else DATABASE_URL.

For check (the default path is the working directory):
  --strict              fail on warnings and on unchecked calls too
  --format <name>       text (the default), json, or line: file:line:column: severity: message
  --json                the same as --format json
  --watch               check again on each change

For shapes (the default is every table):
  --table <name>        a table or a view; may be repeated
  --query <sql>         a query

  -h, --help            print this

No statement is run, and none of your modules is loaded. A comment with rowbind-ignore silences one call.
Exit status: 0 if there is no error, 1 if there is, and 2 if it could not run or found no call.
`

/** A database, and the source that is checked against it. */
export interface Target {
  readonly paths: readonly string[]
  readonly url: string | undefined
  readonly schemas: readonly string[]
  readonly engine: EngineName | undefined
}

export interface Options extends Target {
  readonly command: 'check' | 'shapes' | 'help'
  readonly strict: boolean
  readonly format: 'text' | 'json' | 'line'
  readonly watch: boolean
  readonly tables: readonly string[]
  readonly query: string | undefined
}

const FLAG = { type: 'boolean' } as const
const SHARED = {
  url: { type: 'string' },
  engine: { type: 'string' },
  schema: { type: 'string', multiple: true },
} as const
const OPTIONS = {
  check: { ...SHARED, strict: FLAG, json: FLAG, format: { type: 'string' }, watch: FLAG },
  shapes: { ...SHARED, table: { type: 'string', multiple: true }, query: { type: 'string' } },
} as const

type Values = Partial<
  Pick<Options, 'url' | 'strict' | 'watch' | 'query'> & {
    json: boolean
    format: string
    engine: string
    schema: string[]
    table: string[]
  }
>

function parse(command: keyof typeof OPTIONS, args: string[]): { values: Values; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS[command], allowPositionals: true }) as ReturnType<typeof parse>
  } catch (error) {
    throw new Failure(`${(error as Error).message.split(/\.\s/)[0]}. See rowbind --help.`)
  }
}

/** `subject` is the option or the key that gives the name. */
export function engineNamed(name: string | undefined, subject: string): EngineName | undefined {
  if (name === undefined || Object.hasOwn(DRIVERS, name)) return name as EngineName | undefined
  throw new Failure(`${subject} must be postgres, mysql or sqlite, and is ${name}.`)
}

export function optionsOf(argv: readonly string[]): Options {
  const [first, ...rest] = argv
  const command = first === 'help' || argv.includes('--help') || argv.includes('-h') ? 'help' : first
  if (command !== 'help' && command !== 'check' && command !== 'shapes')
    throw new Failure('Say what to do: rowbind check, or rowbind shapes. See rowbind --help.')
  const { values, positionals }: ReturnType<typeof parse> =
    command === 'help' ? { values: {}, positionals: [] } : parse(command, rest)
  const { url, schema = [], strict = false, json = false, watch = false, table = [], query } = values
  // In `--schema a.sql b.sql`, the second is a schema too.
  const schemas = [...schema, ...positionals.filter((path) => schema.length > 0 && /\.(?:sql|ddl)$/i.test(path))]
  const paths = positionals.filter((path) => !schemas.includes(path))
  if (url !== undefined && schemas.length > 0) throw new Failure('Give --url or --schema, not both.')
  if (query !== undefined && table.length > 0) throw new Failure('Give --table or --query, not both.')
  if (command === 'shapes' && paths.length > 0)
    throw new Failure('rowbind shapes takes no path. Name a table with --table.')
  if (paths.some((path) => path.includes('://'))) throw new Failure('A URL needs --url before it.')
  const { format = json ? 'json' : 'text' } = values
  if (format !== 'text' && format !== 'json' && format !== 'line')
    throw new Failure(`--format must be text, json or line, and is ${format}.`)
  if (json && format !== 'json') throw new Failure('Give --json or --format, not both.')
  return {
    command,
    paths,
    url,
    schemas,
    engine: engineNamed(values.engine, '--engine'),
    strict,
    format,
    watch,
    tables: table,
    query,
  }
}
