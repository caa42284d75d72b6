// The features in their folders, as data for the side tree and for the list of features.
import { addTo } from '../../text/lists.js'
import type { ReviewedFile } from '../model.js'

export interface Folder {
  /** A folder that holds only one other folder is named together with it, as in `shop/cart`. */
  readonly name: string
  readonly folders: readonly Folder[]
  readonly files: readonly ReviewedFile[]
}

interface Entry {
  readonly file: ReviewedFile
  /** The folders that are left on the way to it. */
  readonly way: readonly string[]
}

/** The deepest folder that holds all the files, such as `features`. */
export function topFolderOf(files: readonly ReviewedFile[]): Folder {
  return folderOf(files.map((file) => ({ file, way: file.path.split(/[/\\]/).slice(0, -1) })))
}

function folderOf(entries: readonly Entry[]): Folder {
  const first = entries[0]?.way ?? []
  const differing = first.findIndex((name, depth) => entries.some(({ way }) => way[depth] !== name))
  const shared = differing === -1 ? first.length : differing

  const bySubfolder = new Map<string, Entry[]>()
  const files: ReviewedFile[] = []
  for (const { file, way } of entries) {
    const subfolder = way[shared]
    if (subfolder === undefined) files.push(file)
    else addTo(bySubfolder, subfolder, { file, way: way.slice(shared) })
  }
  const folders = [...bySubfolder.values()].map(folderOf)
  return { name: first.slice(0, shared).join('/'), folders, files }
}

/** All the files below a folder, in the order of the page: those of its subfolders first. */
export function filesIn({ folders, files }: Folder): ReviewedFile[] {
  return [...folders.flatMap(filesIn), ...files]
}
