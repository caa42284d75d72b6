// What a step attached. A large body stays in its file until it is wanted, so that memory doesn't grow with a run's screenshots.
import type * as Messages from '@cucumber/messages'
import { tidyText } from './tidy-text.js'

const IMAGE = /^image\/(?:png|jpeg|gif|webp)$/
/** Media types such as `text/plain`, `application/json` and `image/svg+xml`. */
const TEXT = /^text\/|[/+](?:json|xml)(?:;|$)/
/** A body of up to this many characters, such as a query's answer, costs less to keep than to read again. */
const MAX_SMALL_BODY = 1000

type Kind = 'text' | 'image' | 'other'

export class Attachment {
  readonly mediaType: string
  readonly name: string | null
  /** Videos and archives are `other`, and are only named. */
  readonly kind: Kind
  /** The number of characters that `read` gives. */
  readonly size: number
  readonly isSmall: boolean
  /** Set where a page has no room for it. Without an `href`, no folder has it either. */
  outsidePage: { readonly href: string | undefined } | undefined
  private readonly load: () => Messages.Attachment

  constructor(message: Messages.Attachment, readAgain: () => Messages.Attachment) {
    this.mediaType = message.mediaType
    this.name = message.fileName ?? null
    this.kind = kindOf(message)
    this.size = contentOf(message, this.kind).length
    this.isSmall = message.body.length <= MAX_SMALL_BODY
    this.load = this.isSmall ? keeping(message) : readAgain
  }

  /** A text as it is, and an image in base64. */
  read(): string {
    return contentOf(this.load(), this.kind)
  }

  toJSON(): object {
    const { mediaType, name, kind } = this
    return kind === 'other' ? { mediaType, name } : { mediaType, name, [kind]: this.read() }
  }
}

function keeping(message: Messages.Attachment): () => Messages.Attachment {
  return () => message
}

function isBase64({ contentEncoding, url, body }: Messages.Attachment): boolean {
  const isOnlyALink = url !== undefined && body === ''
  return (contentEncoding as string) === 'BASE64' && !isOnlyALink
}

function kindOf(message: Messages.Attachment): Kind {
  if (!isBase64(message)) return 'text'
  const isMalformed = /[^A-Za-z\d+/=]/.test(message.body)
  if (isMalformed) return 'other'
  if (IMAGE.test(message.mediaType)) return 'image'
  return TEXT.test(message.mediaType) ? 'text' : 'other'
}

function contentOf(message: Messages.Attachment, kind: Kind): string {
  const { body, url = '' } = message
  if (kind === 'other') return ''
  if (kind === 'image') return body
  if (!isBase64(message)) return tidyText(body || url)
  const bytes = Uint8Array.from(atob(body), (character) => character.charCodeAt(0))
  return tidyText(new TextDecoder().decode(bytes))
}
