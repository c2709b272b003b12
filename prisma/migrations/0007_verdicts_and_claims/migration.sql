-- AlterTable
ALTER TABLE "bendex_enrollment" ADD COLUMN     "claim_digest" BYTEA,
ADD COLUMN     "sealed_claim" BYTEA;

-- AlterTable
ALTER TABLE "installation" ADD COLUMN     "mass_change_behind" INTEGER;

-- AlterTable
ALTER TABLE "recheck" ADD COLUMN     "reason" TEXT;

-- AlterTable
ALTER TABLE "rejected_record" ADD COLUMN     "alert_id" INTEGER;

-- AlterTable
ALTER TABLE "ssa_request" ADD COLUMN     "awaited_by_file" INTEGER;

-- CreateIndex
CREATE INDEX "ssa_request_awaited_by_file_idx" ON "ssa_request"("awaited_by_file");

INSERT INTO pending_upgrade (name) SELECT 'read-records-again' WHERE EXISTS (SELECT FROM incoming_file);
