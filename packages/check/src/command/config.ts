import { existsSync } from 'node:fs'
import { Failure } from './failure.ts'
import { engineNamed, type Options, type Target } from './options.ts'
import { readText } from './text.ts'

const FILE = 'rowbind.config.json'
const KEYS = ['paths', 'url', 'urlEnv', 'schema', 'engine']

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function refuse(problem: string): never {
  throw new Failure(`${FILE}: ${problem}`)
}

function refuseOthers(object: object, known: readonly string[], prefix: string): void {
  const other = Object.keys(object).find((key) => !known.includes(key) && key !== '$schema')
  if (other !== undefined) refuse(`"${prefix}${other}" is not a key. Use ${known.join(', ')}.`)
}

function targetOf(entry: unknown, place: string, env: NodeJS.ProcessEnv): Target {
  const subject = place === '' ? 'it' : `"${place}"`
  if (!isObject(entry)) refuse(`${subject} must be an object such as { "paths": ["src"], "schema": "migrations" }.`)
  const prefix = place === '' ? '' : `${place}.`
  refuseOthers(entry, KEYS, prefix)
  const text = (key: string): string | undefined => {
    const value = entry[key]
    return value === undefined || (typeof value === 'string' && value !== '')
      ? value
      : refuse(`"${prefix}${key}" must be text, and not empty.`)
  }
  const paths = (key: string): string[] => {
    const list = [entry[key]].flat()
    if (list.length === 0 || list.some((each) => typeof each !== 'string'))
      refuse(`"${prefix}${key}" must be a path, or a list of paths.`)
    const lost = (list as string[]).find((path) => !existsSync(path))
    return lost === undefined
      ? (list as string[])
      : refuse(`"${prefix}${key}" has ${lost}, which is no file or folder.`)
  }
  const sources = ['url', 'urlEnv', 'schema'].filter((key) => key in entry)
  if (sources.length !== 1)
    refuse(`${subject} needs one of "url", "urlEnv" and "schema", and has ${sources.join(' and ') || 'none'}.`)
  const variable = text('urlEnv')
  if (variable?.includes('://')) refuse(`"${prefix}urlEnv" must name a variable. A URL belongs in "url".`)
  if (variable !== undefined && !env[variable]) refuse(`"${prefix}urlEnv" names ${variable}, which is not set.`)
  return {
    paths: paths('paths'),
    url: variable === undefined ? text('url') : env[variable],
    schemas: 'schema' in entry ? paths('schema') : [],
    engine: engineNamed(text('engine'), `${FILE}: "${prefix}engine"`),
  }
}

function parsed(): unknown {
  const text = readText(FILE)
  try {
    return JSON.parse(text)
  } catch (error) {
    // The parser's message may quote a password.
    const at = /position (\d+)/.exec((error as Error).message)?.[1]
    return refuse(
      `it is not JSON${at ? `, at line ${text.slice(0, Number(at)).split('\n').length}` : ''}. JSON has double quotes, no comments and no comma after the last item.`,
    )
  }
}

/** The databases to check against: that of the options, or those of the config file, or that of `DATABASE_URL`. */
export function targetsOf(options: Options, env: NodeJS.ProcessEnv): Target[] {
  const { paths, url, schemas, engine } = options
  if (url !== undefined || schemas.length > 0 || !existsSync(FILE))
    return [
      {
        paths: paths.length > 0 ? paths : ['.'],
        url: schemas.length > 0 ? undefined : (url ?? env.DATABASE_URL),
        schemas,
        engine,
      },
    ]
  if (engine !== undefined) throw new Failure(`--engine goes with --schema. In ${FILE}, use the key "engine".`)
  const config = parsed()
  const isWrapped = isObject(config) && !KEYS.some((key) => key in config)
  if (isWrapped || (isObject(config) && 'databases' in config)) refuseOthers(config, ['databases'], '')
  const list = isWrapped ? config.databases : config
  if (!isWrapped && !Array.isArray(list)) return [targetOf(list, '', env)]
  if (!Array.isArray(list) || list.length === 0)
    refuse('"databases" must be a list of one or more { paths, url or urlEnv or schema }.')
  return list.map((entry, index) => targetOf(entry, `${isWrapped ? 'databases' : ''}[${index}]`, env))
}
