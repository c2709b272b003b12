import { openDatabase } from "@/lib/platform/open-database";
import { emptyTables } from "@/test/empty-tables";
import { temporaryFolder } from "@/test/temporary-folder";
import { type Product, startProduct } from "./product";

/** One running product, emptied between tests, because starting it costs more than most tests. */
export class Installation {
  product?: Product;
  private reusableOn?: string;
  private database?: Awaited<ReturnType<typeof openDatabase>>;
  private readonly folder = temporaryFolder();

  constructor(readonly url: string) {}

  async restart(today: string, variables = {}) {
    await this.product?.stop();
    this.reusableOn = undefined;
    const settings = { MATCHDESK_DATA: this.folder.path, MATCHDESK_TODAY: today };
    Object.assign(process.env, settings);
    this.product = await startProduct(this.url, { ...settings, ...variables });
  }

  async reset(today: string) {
    if (this.database) await emptyTables({ productIsRunning: true });
    if (this.reusableOn !== today) await this.restart(today);
    this.reusableOn = today;
    if (this.database) return;
    delete process.env.DATABASE_URL;
    this.database = await openDatabase();
  }

  async remove() {
    await this.product?.stop();
    await this.database?.close();
    this.folder.remove();
  }
}
