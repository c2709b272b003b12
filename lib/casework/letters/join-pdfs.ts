export async function joinPdfs(pdfs: readonly Buffer[]): Promise<Buffer> {
  const { PDFDocument } = await import("@cantoo/pdf-lib");
  const joined = await PDFDocument.create();
  for (const pdf of pdfs) {
    const part = await PDFDocument.load(pdf);
    for (const page of await joined.copyPages(part, part.getPageIndices())) joined.addPage(page);
  }
  return Buffer.from(await joined.save());
}
