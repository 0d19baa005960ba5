// A kept statement must not outlive a change of settings, and a trigger, a view or a policy can call a function that no
// statement names. So the server is asked whether the database has any code at all that sets something.

const SET_CONFIG = `':funcid 2078 '`
const SETS = String.raw`E'set_config|\\m(re)?set\\s+(local|session|role|search_path|schema|time\\s|%|[\\w"]+[.][\\w"]+\\s*(=|to\\s))'`

/** Gives one boolean. Objects that users make have an OID of 16384 or more. */
export function hasSetters(version: number): string {
  const inBody = version >= 14 ? ` OR pg_catalog.strpos(prosqlbody::text, ${SET_CONFIG}) > 0` : ''
  return `SELECT EXISTS (SELECT FROM pg_catalog.pg_proc WHERE oid >= 16384 AND (prosrc ~* ${SETS}${inBody}))
  OR EXISTS (SELECT FROM pg_catalog.pg_rewrite WHERE oid >= 16384 AND pg_catalog.strpos(ev_action::text, ${SET_CONFIG}) > 0)`
}
