import { isUtf8 } from 'node:buffer'
import libraries from '../lazy-libraries.cjs'

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252'

export interface Decoded {
  /** With its byte-order mark, if it has one, so that encoding it gives the same bytes. */
  readonly text: string
  readonly encoding: Encoding
}

/** Nothing, where the bytes are not text. */
export function decode(bytes: Buffer): Decoded | undefined {
  const encoding = utf16Of(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : 'Windows-1252')
  const text =
    encoding === 'UTF-8'
      ? bytes.toString()
      : libraries.iconv().decode(bytes, encoding, { stripBOM: false })
  const isBinary = text.includes('\0') || (encoding !== 'UTF-8' && hasManyControls(text))
  return isBinary ? undefined : { text, encoding }
}

export function encode({ text, encoding }: Decoded): Buffer {
  return encoding === 'UTF-8' ? Buffer.from(text) : libraries.iconv().encode(text, encoding)
}

/** Which kind of UTF-16 the bytes are, by their byte-order mark or their zeros. Nothing, for neither. */
function utf16Of(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE'
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined
  // Without a mark, spaces and line ends give it away: their zero bytes are all on one side.
  const sample = bytes.subarray(0, 4096)
  const zeros = (side: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length
  const even = zeros(0)
  const odd = zeros(1)
  if (Math.max(even, odd) < sample.length / 16) return undefined
  if (odd > 8 * even) return 'UTF-16LE'
  if (even > 8 * odd) return 'UTF-16BE'
  return undefined
}

/** Whether over 2% of a text is control characters, not counting tabs, line ends and form feeds. */
function hasManyControls(text: string): boolean {
  return (text.match(/[^\P{Cc}\t\n\r\f]/gu)?.length ?? 0) > text.length / 50
}
