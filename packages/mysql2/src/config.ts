import type { Zone } from '@rowbind/core/internal'
import type { Config } from './protocol/driver.ts'

export function zoneOf({ timezone }: Config): Zone {
  const [, sign, hours, minutes] = /^([+-])(\d\d):(\d\d)$/.exec(timezone) ?? []
  if (sign === undefined) return timezone === 'Z' ? 'utc' : 'local'
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
}

export function copyOf(config: Config): Config {
  return Object.create(Object.getPrototypeOf(config), Object.getOwnPropertyDescriptors(config))
}
