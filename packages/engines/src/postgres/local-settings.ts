import type { LocalSettings } from '@rowbind/core/internal'

/** The server reports a change only if it outlasts the transaction, so rowbind could not allow for these. */
const CHANGE_VALUES = ['client_encoding', 'standard_conforming_strings', 'datestyle', 'extra_float_digits']

export const localSettings: LocalSettings = {
  last: 'role',
  refusal(name) {
    if (name === 'session_authorization') return 'Set role instead'
    return CHANGE_VALUES.includes(name) ? 'It would change how values are sent. Set it for the connection' : undefined
  },
  statement(count, reads) {
    const names = Array.from({ length: count }, (_, index) => 2 * index + 1)
    const before = reads ? names.map((name) => `pg_catalog.current_setting($${name}, true)`) : []
    return `SELECT ${[...before, ...names.map((name) => `pg_catalog.set_config($${name}, $${name + 1}, true)`)].join(', ')}`
  },
}
