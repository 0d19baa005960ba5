import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import * as parser from 'oxc-parser'
import { expect, onTestFinished } from 'vitest'
import { checkParts } from '../../packages/check/src/calls/program.ts'
import { findSources } from '../../packages/check/src/command/files.ts'
import { Project } from '../../packages/check/src/source/project.ts'

export const SCHEMA = `
CREATE TABLE author (id INT PRIMARY KEY NOT NULL, first_name VARCHAR(40) NOT NULL, email VARCHAR(40));
CREATE TABLE post (id INT PRIMARY KEY NOT NULL, author_id INT NOT NULL, title VARCHAR(40) NOT NULL, editor_id INT NOT NULL);`

export const SHAPES = `import { t } from 'rowbind'
export const Post = t.struct({ id: t.int().key(), title: t.string() })
export const Author = t.struct({ id: t.int().key(), firstName: t.string() })
export const Writer = Author.extend({ posts: t.many(Post) })`

/**
 * Writes a user's project into a folder that lasts for the test. As the files are written in templates, `~` stands for
 * a backtick in them, and `#{` for the start of a substitution.
 */
export function writeProject(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rowbind-check-')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text.replaceAll('~', '`').replaceAll('#{', '${'))
  }
  return folder
}

export async function reportOn(folder, db) {
  const project = new Project(parser)
  return checkParts([{ modules: findSources([folder]).files.map((path) => project.load(path)), db }], project, () => {})
}

/**
 * Checks a project in which each call says what it expects, in a comment on its line: `//= ok`, `//= unchecked`, or
 * severities and codes such as `//= error syntax`. What has no such comment must not be taken for a call.
 */
export async function expectVerdicts(db, given) {
  const files = { 'shapes.ts': SHAPES, ...given }
  const folder = writeProject(files)
  const report = await reportOn(folder, db)
  const expected = Object.entries(files).flatMap(([name, text]) =>
    text.split('\n').flatMap((line, index) =>
      line
        .split('//= ')
        .slice(1)
        .map((says) => [`${name}:${index + 1}`, says]),
    ),
  )
  const found = [
    ...report.findings.map(({ at, severity, code, message }) => ({ at, says: `${severity} ${code}`, why: message })),
    ...report.unchecked.map(({ at, reason }) => ({ at, says: 'unchecked', why: reason })),
  ].map(({ at, says, why }) => ({ line: `${relative(folder, at.path)}:${at.line} ${says}`, why }))
  const wanted = expected.flatMap(([place, says]) =>
    says === 'ok' ? [] : says.split(', ').map((each) => `${place} ${each}`),
  )
  const surprises = found.filter(({ line }) => !wanted.includes(line)).map(({ line, why }) => `${line}: ${why}`)
  expect(report.unparsed).toEqual([])
  expect(found.map(({ line }) => line).sort(), surprises.join('\n')).toEqual(wanted.sort())
  expect(report.checked + report.unchecked.length).toBe(expected.length)
  return report
}

/** A file with the usual imports, whose body has the handle `db`. */
export const withHandle = (body, parameters = '') => `import { type DB, type Fragment, sql, t } from 'rowbind'
import { Author, Post, Writer } from './shapes.ts'
export async function main(db: DB, id: number, ids: number[], name: string | undefined, anything${parameters}) {${body}
}`
