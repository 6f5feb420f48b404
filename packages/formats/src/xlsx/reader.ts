// An .xlsx workbook, parsed by SheetJS. One of its sheets is read as a CSV file's table would be.
import { read, type WorkBook } from "@e965/xlsx";
import { InputError } from "@minnorm/norms";
import { readTable } from "../csv/reader.js";
import type { Row } from "../csv/table.js";
import { listOf, quote } from "../messages.js";
import type { Contents, ReadOptions } from "../reader.js";
import { checkedArchive, damaged } from "./archive.js";
import { addressesOf, rowsOf } from "./sheet.js";

async function parse(archive: Uint8Array): Promise<WorkBook> {
  try {
    const settings = { cellNF: true, cellText: false, cellHTML: false, cellFormula: false };
    const book = read(await checkedArchive(archive), { type: "array", ...settings });
    // SheetJS leaves out a sheet that it cannot parse.
    if (book.SheetNames.every((name) => typeof book.Sheets[name] === "object")) return book;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw damaged();
}

function refuseChoice(cause: string, names: readonly string[]): never {
  throw new InputError(`${cause}; give --sheet ${listOf(names.map(quote))}`, { path: ["sheet"] });
}

/** A name outranks a number, since sheets are often called 2024 or 1. */
function chooseSheet(book: WorkBook, wanted: ReadOptions["sheet"]): string {
  const names = book.SheetNames;
  if (wanted === undefined) {
    const filled = names.filter((name) => addressesOf(book.Sheets[name]).length > 0);
    const hidden = new Set(book.Workbook?.Sheets?.filter(({ Hidden }) => Hidden).map(({ name }) => name));
    const visible = filled.filter((name) => !hidden.has(name));
    if (filled.length === 0) throw new InputError("every sheet of the workbook is empty");
    if (visible.length === 1) return visible[0];
    refuseChoice("the workbook does not show which sheet to read", filled);
  }
  const key = (name: string): string => name.trim().normalize().toLowerCase();
  const named = typeof wanted === "string" ? names.find((name) => key(name) === key(wanted)) : undefined;
  const exact = names.find((name) => name === wanted);
  return (
    exact ?? named ?? names[Number(wanted) - 1] ?? refuseChoice(`there is no sheet ${quote(String(wanted))}`, names)
  );
}

/** A sheet has rows where a file has lines. What is quoted is the user's, and stays. */
function inSheetTerms(message: string): string {
  return message.replace(/("(?:[^"\\]|\\.)*")|\bline(?=s?\b)/g, (_, quoted?: string) => quoted ?? "row");
}

function epochOf(book: WorkBook): number {
  return book.Workbook?.WBProps?.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
}

export async function readSheet(archive: Uint8Array, wanted: ReadOptions["sheet"]): Promise<readonly Row[]> {
  const book = await parse(archive);
  if (wanted !== undefined) return rowsOf(book.Sheets[chooseSheet(book, wanted)], epochOf(book), []);
  const [sheet, ...others] = Object.values(book.Sheets).filter((each) => addressesOf(each).length > 0);
  if (others.length > 0) throw new InputError("the workbook has several sheets; save the one that is meant by itself");
  return sheet ? rowsOf(sheet, epochOf(book), []) : [];
}

export async function readWorkbook(archive: Uint8Array, options: ReadOptions): Promise<Contents> {
  const book = await parse(archive);
  const sheet = chooseSheet(book, options.sheet);
  const notes = options.sheet === undefined && book.SheetNames.length > 1 ? [`Read the sheet ${quote(sheet)}.`] : [];
  try {
    // As between tabs, nothing shows the decimal mark of a number that is stored as text.
    const contents = readTable(rowsOf(book.Sheets[sheet], epochOf(book), notes), "\t", options, notes);
    return { ...contents, notes: contents.notes.map(inSheetTerms), sheet };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`sheet ${quote(sheet)}${error.line ? "," : ":"} ${inSheetTerms(error.message)}`, error);
  }
}
