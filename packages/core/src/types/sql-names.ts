// The lexer's rules for `:name`, as types. A handle's type does not say which dialect it speaks, so the scan stops at
// the first text that two dialects read differently, and keeps the names found until then.

type CharsOf<S, Found = never> = S extends `${infer C}${infer Rest}` ? CharsOf<Rest, Found | C> : Found

type Letter = CharsOf<'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_'>
type Digit = CharsOf<'0123456789'>
/** A colon after anything else may touch an operand, as in `again:LOOP`. */
type BeforeName = CharsOf<' \t\r\n(,=<>+-*/%|&'>
/** Anything else may be a letter of another script, and so more of the name. */
type AfterName = BeforeName | CharsOf<').;:![]'>

type Holding<Part extends string> = `${string}${Part}${string}`
type Upto<S, End extends string> = S extends `${infer Head}${End}${string}` ? Head : S
type UptoAny<S, Ends> = Ends extends [infer End extends string, ...infer Rest] ? UptoAny<Upto<S, End>, Rest> : S

type Openers = [':', "'", '"', '`', '[', '--', '/*', '$', '#']

/** These bound the recursion, well under the compiler's limit of 1,000. */
type MaxSteps = 250
type MaxNameLength = 100

/** The name that starts `S`, or `never` if its end is not certain. */
type NameAt<S, Name extends string = '', Length extends 0[] = []> = Length['length'] extends MaxNameLength
  ? never
  : S extends `${infer C}${infer Rest}`
    ? C extends Letter | Digit
      ? NameAt<Rest, `${Name}${C}`, [...Length, 0]>
      : C extends '.'
        ? Rest extends `${Letter}${string}`
          ? NameAt<Rest, `${Name}.`, [...Length, 0]>
          : never
        : C extends AfterName
          ? Name
          : never
    : Name

/** The parameter at the start of `S`, where `Code` is the plain text before it. */
type ParameterAt<S, Code> = S extends `:${infer C extends Letter}${infer Rest}`
  ? Code extends `${string}${BeforeName}`
    ? NameAt<Rest, C>
    : never
  : never

/** What follows `Close`. It is `''`, which ends the scan, if the text until then holds anything `Unsure`. */
type Past<S, Close extends string, Unsure extends string> = S extends `${infer Body}${Close}${infer Rest}`
  ? `${Body}${Close}` extends Holding<Unsure>
    ? ''
    : Rest
  : ''

/** Only some dialects quote with `` ` `` and `[`, which is no matter as long as the content opens nothing. */
type PastName<S, Close extends string> = S extends `${infer Body}${Close}${infer Rest}`
  ? Body extends Holding<Openers[number]>
    ? ''
    : Rest
  : ''

type PastLine<S> = S extends `${infer Body}\n${infer Rest}`
  ? Body extends `${Upto<Body, '\r'>}${'' | '\r'}`
    ? Rest
    : ''
  : ''

/** What follows the colon, cast, quote or comment that starts `S`. */
type Skip<S> = S extends `::${infer Rest}`
  ? Rest
  : S extends `:${infer Rest}`
    ? Rest
    : S extends `${infer Quote extends "'" | '"'}${infer Rest}`
      ? Past<Rest, Quote, '\\'>
      : S extends `\`${infer Rest}`
        ? PastName<Rest, '`'>
        : S extends `[${infer Rest}`
          ? PastName<Rest, ']'>
          : S extends `--${' ' | '\t' | '\r' | '\n'}${string}`
            ? PastLine<S>
            : S extends `/*${'!' | 'M!'}${string}`
              ? ''
              : S extends `/*${infer Rest}`
                ? Past<Rest, '*/', '/*'>
                : ''

type Scan<S, Found = never, Steps extends 0[] = []> = Steps['length'] extends MaxSteps
  ? Found
  : S extends Holding<':'>
    ? UptoAny<S, Openers> extends infer Code extends string
      ? S extends `${Code}${infer Rest}`
        ? Scan<Skip<Rest>, Found | ParameterAt<Rest, Code>, [...Steps, 0]>
        : Found
      : Found
    : Found

/** Whether a type stands for endless strings, as `string` and `id_${number}` do. */
export type IsPattern<S extends PropertyKey> = Record<never, never> extends Record<S, 0> ? true : false

/** Names that are parameters of `S` in every dialect. None unless `S` is one literal: a union may pair with its arguments. */
export type SqlNames<S, Whole = S> = S extends string
  ? [Whole] extends [S]
    ? IsPattern<S> extends true
      ? never
      : Scan<S>
    : never
  : never
