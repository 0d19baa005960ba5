// What an annotation says about a value that is not otherwise known: that it is a handle, holds one, or is plain data.
import type { Node, TSType } from 'oxc-parser'
import { Unknown } from '../partial/values.ts'
import { type Origin, OriginSearch } from '../source/origins.ts'
import { annotationOf, isClass, keyOf, parentOf } from '../source/syntax.ts'
import type { Declared } from './functions.ts'
import { Callable, type Context, HandleValue, Members, oneOf, type Reading } from './model.ts'

/** A value of one of these is, for the check, a value of its first argument. */
const TRANSPARENT = new Set('Promise PromiseLike Awaited Readonly NonNullable Required Partial Pick Omit'.split(' '))
const DATA = new Set('Date Array ReadonlyArray Set ReadonlySet Uint8Array Buffer'.split(' '))

const isData = (value: unknown): boolean => value instanceof Unknown && value.kind === 'data'

function originOf(name: Node, context: Context, reading: Reading): Origin | undefined {
  const search = new OriginSearch(reading.project, true)
  if (name.type === 'Identifier') return search.ofName(name.name, name, context.module)
  const [left, right] =
    'left' in name
      ? [name.left, name.right]
      : 'property' in name && 'object' in name
        ? [name.object, name.property]
        : []
  const owner = left && originOf(left, context, reading)
  return owner?.kind === 'namespace' ? search.ofExport(owner.of, keyOf(right as Node) ?? '') : undefined
}

/** The driver that a type such as `pg.Pool` is imported from. */
function driverOf(type: TSType | undefined, { module }: Context): string | undefined {
  const id = type && module.scopes.find(/^\w*/.exec(module.textOf(type))?.[0] ?? '', type, true)?.id
  const declaration = id && parentOf(parentOf(id))
  const source = declaration?.type === 'ImportDeclaration' ? declaration.source.value : ''
  return (
    /(?:^(?:pg|postgres|mysql2|better-sqlite3)|pglite)(?=\/|$)/.exec(source)?.[0] ??
    (source === 'node:sqlite' ? 'node-sqlite' : undefined)
  )
}

function libraryType(name: string, text: string, driverName?: string): unknown {
  if (['DB', 'Conn', 'Tx', 'Queryer', 'Readers'].includes(name)) return new HandleValue({ driverName })
  if (name === 'Stmt') return new HandleValue({ prepared: { sql: new Unknown(text) } })
  return new Unknown(text, name === 'Fragment' ? 'fragment' : 'any')
}

/** Reads types for one value. `text` is the code that gives that value. */
class TypeReader {
  readonly #reading: Reading
  readonly #text: string
  readonly #open = new Set<Node>()

  constructor(reading: Reading, text: string) {
    this.#reading = reading
    this.#text = text
  }

  read(type: TSType | undefined | null, context: Context): unknown {
    if (!type || this.#open.has(type)) return new Unknown(this.#text)
    this.#open.add(type)
    const value = this.#read(type, context)
    this.#open.delete(type)
    return value
  }

  #read(type: TSType, context: Context): unknown {
    const text = this.#text
    switch (type.type) {
      case 'TSNullKeyword':
      case 'TSUndefinedKeyword':
      case 'TSStringKeyword':
      case 'TSNumberKeyword':
      case 'TSBigIntKeyword':
      case 'TSBooleanKeyword':
      case 'TSLiteralType':
      case 'TSTemplateLiteralType':
      case 'TSArrayType':
      case 'TSTupleType':
      case 'TSTypeOperator':
        return new Unknown(text, 'data')
      case 'TSUnionType': {
        const types = type.types.filter((each) => !/Null|Undefined/.test(each.type))
        const values = types.map((each) => this.read(each, context))
        return values.length === 1 ? values[0] : values.every(isData) ? new Unknown(text, 'data') : oneOf(values, text)
      }
      case 'TSIntersectionType':
        return this.#allOf(type.types.map((each) => this.read(each, context)))
      case 'TSTypeLiteral':
        return this.#members(type.members, context)
      case 'TSFunctionType':
        return this.#returning(type.returnType, context)
      case 'TSIndexedAccessType': {
        const key = type.indexType.type === 'TSLiteralType' ? keyOf(type.indexType.literal) : undefined
        return key === undefined
          ? new Unknown(text)
          : this.#reading.member(this.read(type.objectType, context), key, text)
      }
      case 'TSTypeQuery':
        return this.#asType(this.#reading.evaluate(type.exprName, context))
      case 'TSImportType': {
        const module = this.#reading.project.imported(type.source.value, context.module)
        const name = type.qualifier && keyOf(type.qualifier)
        return this.#at(
          module === undefined || !name
            ? undefined
            : new OriginSearch(this.#reading.project, true).ofExport(module, name),
        )
      }
      case 'TSTypeReference':
        return this.#named(type.typeName, type.typeArguments?.params[0], context)
      default:
        return new Unknown(text)
    }
  }

  /** Only the type of a value: another handle of the same type may be unsafe, and other text may be anything. */
  #asType(value: unknown): unknown {
    const text = this.#text
    if (value instanceof HandleValue) {
      const { driverName, prepared } = value.facts
      return new HandleValue({ driverName, prepared: prepared && { sql: new Unknown(text) } })
    }
    if (value instanceof Members) return new Members((key, reading) => this.#asType(reading.member(value, key, text)))
    if (!(value instanceof Callable)) return new Unknown(text)
    const unknowns = Array.from({ length: 8 }, () => new Unknown(text))
    return new Callable((_, reading) => this.#asType(value.call(unknowns, reading, text)))
  }

  #named(name: Node, argument: TSType | undefined, context: Context): unknown {
    const origin = originOf(name, context, this.#reading)
    if (origin?.kind === 'library') return libraryType(origin.name, this.#text, driverOf(argument, context))
    if (origin !== undefined || name.type !== 'Identifier') return this.#at(origin)
    if (TRANSPARENT.has(name.name)) return this.read(argument, context)
    const callable = /^(?:Return|Instance)Type$/.test(name.name) ? this.read(argument, context) : undefined
    if (callable instanceof Callable) return callable.call([], this.#reading, this.#text)
    return new Unknown(this.#text, DATA.has(name.name) ? 'data' : 'any')
  }

  #at(origin: Origin | undefined): unknown {
    const text = this.#text
    if (origin?.kind === 'library') return libraryType(origin.name, text)
    if (origin?.kind !== 'binding') return new Unknown(text)
    const context = { module: origin.module }
    const node = parentOf(origin.binding.id)
    if (node.type === 'TSTypeAliasDeclaration') return this.read(node.typeAnnotation, context)
    if (node.type === 'TSTypeParameter') return this.read(node.constraint, context)
    if (node.type === 'TSEnumDeclaration') return new Unknown(text, 'data')
    if (isClass(node)) return (this.#reading.evaluate(node, context) as Callable).call?.([], this.#reading, text)
    if (node.type !== 'TSInterfaceDeclaration' || this.#open.has(node)) return new Unknown(text)
    this.#open.add(node)
    const bases = node.extends.map((base) => this.#named(base.expression, base.typeArguments?.params[0], context))
    this.#open.delete(node)
    return this.#allOf([this.#members(node.body.body, context), ...bases])
  }

  #allOf(values: readonly unknown[]): unknown {
    const whole = values.find((value) => value instanceof HandleValue || isData(value))
    if (whole !== undefined) return whole
    return new Members((key, reading) => {
      const found = values.map((value) => reading.member(value, key, `${this.#text}.${key}`))
      return found.find((value) => !(value instanceof Unknown) || value.kind !== 'any') ?? found[0]
    })
  }

  #members(members: readonly Node[], context: Context): Members {
    return new Members((key, reading) => {
      const reader = new TypeReader(reading, `${this.#text}.${key}`)
      const member = members.find((each) => 'key' in each && keyOf(each) === key)
      if (member?.type === 'TSMethodSignature') return reader.#returning(member.returnType, context)
      return reader.read(member && annotationOf(member), context)
    })
  }

  #returning(annotation: Node | null, context: Context): Callable {
    return new Callable((_, reading, text) => declared(new Unknown(text), annotation, context, reading))
  }
}

/** A value if it is known, and otherwise what the annotation of a node says of it. */
export const declared: Declared = (value, annotated, context, reading) => {
  const type = annotated && annotationOf(annotated)
  if (!(value instanceof Unknown) || !type || value.outline !== undefined) return value
  const said = new TypeReader(reading, value.text).read(type, context)
  const addsNothing = said instanceof Unknown && said.kind === 'any' && value.kind !== 'untyped'
  return addsNothing ? value : said
}
