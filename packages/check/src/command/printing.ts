import { relative, sep } from 'node:path'
import type { Excerpt, LocatedFinding, Report } from '../calls/report.ts'
import { isError } from '../verdict/verdict.ts'

const COLOURS = { error: '1;31', warning: '1;33', unchecked: '2', place: '1' } as const
type Paint = (what: keyof typeof COLOURS, text: string) => string

const WIDTH = 110

const fileOf = ({ path }: Excerpt): string => relative(process.cwd(), path).replaceAll(sep, '/')
const placeOf = (at: Excerpt): string => `${fileOf(at)}:${at.line}:${at.column}`
const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`

/** The line, cut to the part around the place if it is long, and a mark under the place. */
function marked({ text, line, column, length }: Excerpt, paintMark: (mark: string) => string): string[] {
  const start = text.length <= WIDTH ? 0 : Math.max(0, Math.min(column - 1 - WIDTH / 2, text.length - WIDTH))
  const shown = `${start > 0 ? '…' : ''}${text.slice(start, start + WIDTH)}${start + WIDTH < text.length ? '…' : ''}`
  const margin = `${start > 0 ? ' ' : ''}${text.slice(start, column - 1).replace(/[^\t]/gu, ' ')}`
  return [`  ${line} | ${shown}`, `  ${' '.repeat(String(line).length)} | ${margin}${paintMark('^'.repeat(length))}`]
}

function findingLines({ severity, code, message, at, sqlAt }: LocatedFinding, paint: Paint): string[] {
  const mark = (text: string): string => paint(severity, text)
  return [
    `${paint('place', placeOf(at))} ${paint(severity, severity)} ${code}: ${message}`,
    ...marked(at, mark),
    ...(sqlAt === undefined ? [] : [`  The SQL is at ${placeOf(sqlAt)}`, ...marked(sqlAt, mark)]),
    '',
  ]
}

export function summaryOf({ checked, unchecked, ignored, findings, unparsed }: Report): string {
  const errors = findings.filter(isError).length
  const counts = [
    `${count(checked, 'call')} checked`,
    `${unchecked.length} unchecked`,
    ...(ignored === 0 ? [] : [`${ignored} ignored`]),
    ...(unparsed.length === 0 ? [] : [`${count(unparsed.length, 'file')} not parsed`]),
  ]
  return `${counts.join(', ')}: ${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}.`
}

/** A line that GitHub Actions shows beside the code. */
function annotation({ severity, code, message, at }: LocatedFinding): string {
  const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent)
  const path = relative(process.env.GITHUB_WORKSPACE ?? process.cwd(), at.path).replaceAll(sep, '/')
  return `::${severity} file=${escaped(path, /[%\r\n:,]/g)},line=${at.line},col=${at.column},title=rowbind ${code}::${escaped(message, /[%\r\n]/g)}`
}

export function asText(report: Report, { colour, annotate }: { colour: boolean; annotate: boolean }): string {
  const paint: Paint = (what, text) => (colour ? `\u001B[${COLOURS[what]}m${text}\u001B[0m` : text)
  const left = [...report.unparsed, ...report.unchecked].map(({ at, reason }) =>
    paint('unchecked', `${placeOf(at)} unchecked: ${reason}`),
  )
  return `${[
    ...left,
    ...(left.length > 0 ? [''] : []),
    ...report.findings.flatMap((finding) => findingLines(finding, paint)),
    ...(annotate ? report.findings.map(annotation) : []),
    summaryOf(report),
  ].join('\n')}\n`
}

/** One line for each finding and each unchecked call, as compilers print them. */
export function asLines({ findings, unchecked, unparsed }: Report, strict: boolean): string {
  const lines = [
    ...findings.map(({ at, severity, code, message }) => `${placeOf(at)}: ${severity}: ${message} [${code}]`),
    ...[...unparsed, ...unchecked].map(
      ({ at, reason }) => `${placeOf(at)}: ${strict ? 'warning' : 'info'}: unchecked: ${reason}`,
    ),
  ]
  return lines.map((line) => `${line.replace(/\s*[\r\n]\s*/g, ' ')}\n`).join('')
}

export function asJson({ checked, unchecked, unparsed, findings }: Report): string {
  return `${JSON.stringify({
    checked,
    unchecked: [...unparsed, ...unchecked].map(({ at, reason }) => ({ file: fileOf(at), line: at.line, reason })),
    findings: findings.map(({ at, severity, code, message }) => ({
      file: fileOf(at),
      line: at.line,
      column: at.column,
      severity,
      code,
      message,
    })),
  })}\n`
}
