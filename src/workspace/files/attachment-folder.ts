// The folder beside a review's page, for the attachments that the page has no room for.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import type { Attachment } from '../../review/results/attachment.js'
import { explainingFailure } from '../user-error.js'
import { statOf } from './find-files.js'

/** A file is named by its number alone, so that no attachment's own name can lead anywhere. */
const OWN_FILE = /^attachment-\d+\.(?:png|jpeg|gif|webp|txt)$/

/** Writes the attachments in place of those of an earlier page, and links each. Gives the folder's name. */
export function writeAttachments(pagePath: string, attachments: readonly Attachment[]): string {
  const { dir, name } = parse(pagePath)
  const folderName = `${name}-attachments`
  const folder = join(dir, folderName)
  explainingFailure('write', folder, () => {
    const oldFiles = statOf(folder)?.isDirectory() ? readdirSync(folder) : []
    for (const file of oldFiles) if (OWN_FILE.test(file)) rmSync(join(folder, file))
    if (attachments.length > 0) mkdirSync(folder, { recursive: true })
    for (const [index, attachment] of attachments.entries()) {
      const isImage = attachment.kind === 'image'
      const ending = isImage ? attachment.mediaType.slice('image/'.length) : 'txt'
      const file = `attachment-${index + 1}.${ending}`
      const encoding = isImage ? 'base64' : 'utf8'
      writeFileSync(join(folder, file), attachment.read(), { encoding, flag: 'wx' })
      attachment.outsidePage = { href: `${encodeURIComponent(folderName)}/${file}` }
    }
  })
  return folderName
}
