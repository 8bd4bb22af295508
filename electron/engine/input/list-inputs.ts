import { closeSync, type Dirent, openSync, readdirSync, readSync, type Stats, statSync } from 'node:fs'
import { basename, join, resolve, sep } from 'node:path'
import { hasCsvName } from '../../../shared/csv-input'
import { RowanError } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { Notice } from '../../../shared/notices'
import { count, someOf } from '../../../shared/wording'
import { inNaturalOrder, isFolderEntry, isHidden } from '../../files/folder-entries'
import { readPart } from './bytes/bytes'
import { isZip, openBytes, openFile } from './open-bytes'

import { isXmlData, onlyXmlMember, sortMembers } from './pick-xml'

interface Listing {
  inputs: Input[]
  /** The names of files that were passed over. */
  skipped: string[]
  /** Whether a file in a folder or a zip file is one to convert. */
  isWanted(input: Input): Promise<boolean>
}

function statOrNull(path: string): Stats | null {
  try {
    return statSync(path)
  } catch {
    return null
  }
}

const signature = Buffer.alloc(4)

/** A quick look at a regular file, since a folder may have thousands and hardly any is a zip file. */
function mayBeZip(path: string): boolean {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    return readSync(descriptor, signature, 0, 4, 0) === 4 && isZip(signature)
  } catch {
    // Opening it as an input reports the fault.
    return false
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

/** Returns false when the file is no zip file with XML in it. */
async function addMembers(listing: Listing, archive: Input): Promise<boolean> {
  try {
    const file = await openFile(archive.path, archive.name)
    // A pipe has been read by now, and other threads can only reach its copy.
    archive.path = file.path
    if (!isZip(await readPart(file, 0, 4))) return false
    const { readZipDirectory } = await import('./bytes/zip-directory')
    const { xml, other } = await sortMembers(archive, await readZipDirectory(file, archive.name), listing.isWanted)
    if (xml.length === 0) return false
    for (const member of xml) listing.inputs.push({ path: file.path, member, name: `${archive.name}/${member}` })
    for (const member of other) listing.skipped.push(`${archive.name}/${member}`)
    return true
  } catch (error) {
    // It stays an input, and opening it reports the fault in its turn.
    if (error instanceof RowanError) return false
    throw error
  }
}

async function addFolder(listing: Listing, folder: string, prefix: string): Promise<void> {
  let entries: Dirent[]
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch {
    listing.inputs.push({ path: folder, name: prefix.slice(0, -1) || basename(folder) || folder })
    return
  }
  for (const entry of inNaturalOrder(entries)) {
    if (isHidden(entry.name)) continue
    const input = { path: join(folder, entry.name), name: prefix + entry.name }
    if (isFolderEntry(entry, input.path)) await addFolder(listing, input.path, `${input.name}/`)
    // A link to a folder may lead in a circle, and a pipe may never end.
    else if (!entry.isFile() && statOrNull(input.path)?.isFile() === false) listing.skipped.push(input.name)
    else if (mayBeZip(input.path) && (await addMembers(listing, input))) continue
    else if ((await listing.isWanted(input)) || (await isFaultyArchive(input))) listing.inputs.push(input)
    else listing.skipped.push(input.name)
  }
}

/** A damaged or locked archive may hold XML, so it must fail aloud and not be passed over. */
async function isFaultyArchive(input: Input): Promise<boolean> {
  if (!/\.(zip|gz|p7m)$/i.test(input.path)) return false
  try {
    await (await openBytes(input, onlyXmlMember)).bytes.release()
    return false
  } catch (error) {
    return error instanceof RowanError && error.problem.kind === 'unreadable-input'
  }
}

/** Equal names get as many of their folders in front as it takes to tell them apart. */
function makeNamesUnique(inputs: Input[]): void {
  const fullName = ({ path, member }: Input) => [...path.split(sep), ...(member?.split('/') ?? [])]
  for (let changed = true; changed; ) {
    changed = false
    const counts = new Map<string, number>()
    for (const { name } of inputs) counts.set(name, (counts.get(name) ?? 0) + 1)
    for (const input of inputs) {
      if (counts.get(input.name) === 1) continue
      const longer = fullName(input)
        .slice(-input.name.split('/').length - 1)
        .join('/')
      changed ||= longer !== input.name
      input.name = longer
    }
  }
}

function skippedNotice(skipped: string[], format: string): Notice {
  const message = `Passed over ${count(skipped.length, 'file')} with no ${format.toUpperCase()} data: ${someOf(skipped)}.`
  return { code: 'files-skipped', message }
}

/**
 * The documents that `paths` stand for, each once: files, the XML files in and below folders, and those in zip
 * files. A path that cannot be read or holds no XML stays an input, and fails when it is opened. With `csv`,
 * folders and zip files give their CSV and TSV files instead, which go by their names.
 */
export async function listInputs(
  paths: string[],
  format: 'xml' | 'csv' = 'xml',
): Promise<{ inputs: Input[]; notices: Notice[] }> {
  const isCsv = async ({ member, path }: Input) => hasCsvName(member ?? path)
  const listing: Listing = { inputs: [], skipped: [], isWanted: format === 'csv' ? isCsv : isXmlData }
  for (const given of paths) {
    const path = resolve(given)
    const input = { path, name: basename(path) || path }
    const before = listing.inputs.length
    if (statOrNull(path)?.isDirectory()) await addFolder(listing, path, '')
    else await addMembers(listing, input)
    if (listing.inputs.length === before) listing.inputs.push(input)
  }
  const distinct = new Map<string, Input>()
  for (const input of listing.inputs) {
    const key = `${input.path}\0${input.member ?? ''}`
    if (!distinct.has(key)) distinct.set(key, input)
  }
  const inputs = [...distinct.values()]
  makeNamesUnique(inputs)
  return { inputs, notices: listing.skipped.length > 0 ? [skippedNotice(listing.skipped, format)] : [] }
}
