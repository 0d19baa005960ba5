import { wrap } from 'rowbind/pg'

// A package such as Neon's has its own copy of pg's types, which the compiler holds apart from ours.
declare class OwnPool {
  private readonly brand: 'own'
  readonly totalCount: number
  connect(): Promise<{ release(): void }>
  end(): Promise<void>
}

export const pool: OwnPool = wrap(new OwnPool()).raw

// @ts-expect-error A URL is for connect().
wrap('postgres://localhost/shop')
