-- AlterTable
ALTER TABLE "alert" ADD COLUMN     "answered_on" DATE,
ADD COLUMN     "asked_programs" "program"[] DEFAULT ARRAY[]::"program"[],
ADD COLUMN     "mail_returned_on" DATE,
ADD COLUMN     "medicaid_limit" INTEGER,
ADD COLUMN     "notices" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "release_on" DATE,
ADD COLUMN     "release_person_id" INTEGER;

-- AlterTable
ALTER TABLE "letter" ADD COLUMN     "alert_ids" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
ADD COLUMN     "cancelled_because" TEXT,
ADD COLUMN     "ended_on" DATE,
ADD COLUMN     "reply_due_on" DATE,
ADD COLUMN     "sealed_order" BYTEA,
ADD COLUMN     "status" TEXT NOT NULL DEFAULT 'drafted';

-- AlterTable
ALTER TABLE "outcome" ADD COLUMN     "exception" TEXT;

-- CreateIndex
CREATE INDEX "letter_alert_ids_idx" ON "letter" USING GIN ("alert_ids");

-- CreateIndex
CREATE INDEX "letter_status_case_id_idx" ON "letter"("status", "case_id");

-- Letters stored so far counted as mailed on their date, and keep it.
UPDATE letter SET status = 'mailed', alert_ids = array_remove(ARRAY[alert_id], NULL);

UPDATE letter SET alert_ids = covered.alerts, reply_due_on = covered.due
FROM (
  SELECT (detail ->> 'letterId')::int AS id, array_agg(DISTINCT alert_id) AS alerts,
         max((detail ->> 'replyDueOn')::date) AS due
  FROM alert_event WHERE detail ? 'letterId' GROUP BY 1) AS covered
WHERE letter.id = covered.id;

-- Such a letter named every program, and the time to reply now belongs to all of its alerts.
UPDATE alert SET asked_programs = programs WHERE reply_due_on IS NOT NULL;

WITH longest AS (
  SELECT letter.id, letter.alert_ids, max(alert.reply_due_on) AS due
  FROM letter JOIN alert ON alert.id = ANY(letter.alert_ids)
  WHERE letter.reply_due_on IS NOT NULL GROUP BY letter.id),
letters AS (
  UPDATE letter SET reply_due_on = greatest(reply_due_on, due) FROM longest WHERE letter.id = longest.id)
UPDATE alert SET reply_due_on = shared.due
FROM (SELECT unnest(alert_ids) AS id, max(due) AS due FROM longest GROUP BY 1) AS shared
WHERE alert.id = shared.id AND closed_on IS NULL AND reply_due_on < shared.due;

-- What a notice said of each program was not kept.
UPDATE alert SET notices = (
  SELECT jsonb_object_agg(program, jsonb_build_object(
    'action', NULL, 'monthlyLoss', NULL, 'noticeOn', notice_on, 'effectiveOn', effective_on,
    'letterId', (SELECT detail -> 'letterId' FROM alert_event
                 WHERE alert_id = alert.id AND type = 'notified' ORDER BY id DESC LIMIT 1)))
  FROM unnest(notice_programs) AS program)
WHERE notice_programs <> '{}' AND notice_on IS NOT NULL;

ALTER TABLE "alert" DROP COLUMN "notice_programs";
