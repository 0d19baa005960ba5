import { Command } from './command.ts'
import type { DriverConnection, Packet } from './driver.ts'

/** Small commands share one write. From this size on, the server starts on them while the next are encoded. */
const WRITE_BYTES = 16 * 1024

/**
 * Takes one place in the driver's queue for several commands. Those of one wave are sent without waiting, and the next
 * wave is asked for when all of them are answered. If `waves` returns an error, the whole fails with it.
 */
export class Waves extends Command {
  readonly #waves: Iterator<readonly Command[]>
  /** The commands that await their answers, each with the number that its first packet will have. */
  #sent: (readonly [Command, number])[] = []
  #at = 0

  constructor(waves: Iterator<readonly Command[]>) {
    super()
    this.#waves = waves
  }

  protected start(connection: DriverConnection): boolean {
    const { stream } = connection
    let wave = this.#waves.next()
    for (; !wave.done; wave = this.#waves.next()) {
      this.#sent = []
      this.#at = 0
      stream.cork()
      for (const command of wave.value) {
        if (!command.execute(undefined, connection)) this.#sent.push([command, connection.sequenceId])
        if (stream.writableLength < WRITE_BYTES) continue
        stream.uncork()
        stream.cork()
      }
      stream.uncork()
      if (this.#expect(connection)) return false
    }
    return wave.value === undefined ? this.succeed([]) : this.fail(wave.value)
  }

  override execute(packet: Packet | undefined | null, connection: DriverConnection): boolean {
    return packet ? this.take(packet, connection) : this.start(connection)
  }

  protected take(packet: Packet, connection: DriverConnection): boolean {
    if (!this.#sent[this.#at]?.[0].execute(packet, connection)) return false
    this.#at++
    return !this.#expect(connection) && this.start(connection)
  }

  /** Tells whether another answer is to come. */
  #expect(connection: DriverConnection): boolean {
    const next = this.#sent[this.#at]
    if (next !== undefined) connection.sequenceId = next[1]
    return next !== undefined
  }
}
