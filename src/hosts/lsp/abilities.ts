// What a client has said that it can take. It gets nothing else.
import type { ClientCapabilities } from 'vscode-languageserver'

export interface Abilities {
  readonly snippets: boolean
  readonly markdown: boolean
  readonly nestedSymbols: boolean
  readonly preparesRename: boolean
  /** An edit can name the version of the text that it is for. */
  readonly versionedEdits: boolean
  readonly createsFiles: boolean
  readonly showsDocuments: boolean
}

/** Picks what the server cares about out of the capabilities that a client has declared. */
export function abilitiesOf({ textDocument, workspace, window }: ClientCapabilities): Abilities {
  const edits = workspace?.workspaceEdit
  return {
    snippets: textDocument?.completion?.completionItem?.snippetSupport === true,
    markdown: textDocument?.hover?.contentFormat?.includes('markdown') === true,
    nestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    preparesRename: textDocument?.rename?.prepareSupport === true,
    versionedEdits: edits?.documentChanges === true,
    createsFiles: edits?.resourceOperations?.includes('create') === true,
    showsDocuments: window?.showDocument?.support === true,
  }
}
