import { isUtf8 } from 'node:buffer'
import libraries from '../lazy-libraries.cjs'

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252'

export interface Decoded {
  /** With its byte-order mark, if it has one, so that encoding it gives the same bytes. */
  readonly text: string
  readonly encoding: Encoding
}

/** Detects the encoding of a file's bytes, and gives their text. Undefined for a binary file. */
export function decode(bytes: Buffer): Decoded | undefined {
  const encoding = detectUtf16(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : 'Windows-1252')
  const text =
    encoding === 'UTF-8'
      ? bytes.toString()
      : libraries.iconv().decode(bytes, encoding, { stripBOM: false })
  // Any bytes decode as Windows-1252 or UTF-16, so only their control characters give binary away.
  const isBinary = text.includes('\0') || (encoding !== 'UTF-8' && hasManyControls(text))
  return isBinary ? undefined : { text, encoding }
}

export function encode({ text, encoding }: Decoded): Buffer {
  return encoding === 'UTF-8' ? Buffer.from(text) : libraries.iconv().encode(text, encoding)
}

/**
 * Which kind of UTF-16 the bytes are, by their byte-order mark or their zeros. Undefined if they
 * are not UTF-16.
 */
function detectUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE'
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined
  // Without a mark, ASCII characters give it away: a space is 20 00 in UTF-16LE, and 00 20 in
  // UTF-16BE. So there must be many zeros, and nearly all at odd or nearly all at even offsets.
  const sample = bytes.subarray(0, 4096)
  const countZeros = (parity: number): number =>
    sample.filter((byte, offset) => byte === 0 && offset % 2 === parity).length
  const evenZeros = countZeros(0)
  const oddZeros = countZeros(1)
  const hasManyZeros = Math.max(evenZeros, oddZeros) >= sample.length / 16
  if (!hasManyZeros) return undefined
  if (oddZeros > 8 * evenZeros) return 'UTF-16LE'
  if (evenZeros > 8 * oddZeros) return 'UTF-16BE'
  return undefined
}

/** Whether over 2% of a text is control characters, not counting tabs, line ends and form feeds. */
function hasManyControls(text: string): boolean {
  // `[^\P{Cc}…]` is any control character but the listed ones.
  const controls = text.match(/[^\P{Cc}\t\n\r\f]/gu) ?? []
  return controls.length > text.length / 50
}
