-- AlterTable
ALTER TABLE "alert" ADD COLUMN     "follow_up_by_hand" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "follow_up_worker" TEXT;

-- AlterTable
ALTER TABLE "feed" ADD COLUMN     "last_file_id" INTEGER;

-- AlterTable
ALTER TABLE "incoming_file" ADD COLUMN     "changed_since" INTEGER;

-- CreateIndex
CREATE INDEX "alert_follow_up_worker_idx" ON "alert"("follow_up_worker") WHERE (follow_up_worker IS NOT NULL);

-- CreateIndex
CREATE INDEX "incoming_file_status_idx" ON "incoming_file"("status");

-- AddForeignKey
ALTER TABLE "alert" ADD CONSTRAINT "alert_follow_up_worker_fkey" FOREIGN KEY ("follow_up_worker") REFERENCES "app_user"("username") ON DELETE SET NULL ON UPDATE CASCADE;

-- What the Prisma schema cannot say.

-- What version 0.1 stored. A closed alert's follow-up catches up with its case, if that changed hands.
WITH can_own AS (
  SELECT username FROM app_user
  WHERE status = 'expected' OR (status = 'active' AND roles && '{worker,supervisor}'))
UPDATE alert
SET follow_up_by_hand = assigned_by_hand AND EXISTS (SELECT FROM can_own WHERE username = alert.worker),
    follow_up_worker = CASE WHEN closed_on IS NULL THEN worker ELSE coalesce(
      (SELECT username FROM can_own WHERE username = alert.worker AND assigned_by_hand),
      (SELECT username FROM can_own JOIN agency_case c ON c.worker = username WHERE c.id = alert.case_id)) END
WHERE (response_due_on IS NOT NULL AND response_sent_on IS NULL) OR claim_pending;

-- Its files have two counts, and no lists.
UPDATE incoming_file SET changes = to_jsonb(ARRAY(
  SELECT jsonb_build_object('kind', kind, 'count', people, 'examples', '[]'::jsonb)
  FROM (VALUES ('added', people_added), ('changed', people_changed)) AS counted (kind, people)
  WHERE people > 0 ORDER BY kind))
WHERE changes = '[]' AND people_added + people_changed > 0;

CREATE FUNCTION owes_follow_up(a alert) RETURNS boolean LANGUAGE sql IMMUTABLE AS $$
  SELECT (a.response_due_on IS NOT NULL AND a.response_sent_on IS NULL) OR a.claim_pending
$$;

-- A follow-up starts with the alert's worker, and stays with them at least until the alert has closed.
CREATE FUNCTION keep_follow_up_worker() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT owes_follow_up(NEW) THEN
    NEW.follow_up_worker = NULL;
    NEW.follow_up_by_hand = false;
  ELSIF NEW.closed_on IS NULL OR OLD.closed_on IS NULL OR NOT owes_follow_up(OLD) THEN
    NEW.follow_up_worker = NEW.worker;
    NEW.follow_up_by_hand = NEW.assigned_by_hand;
  END IF;
  RETURN NEW;
END
$$;

CREATE TRIGGER alert_keeps_follow_up_worker
  BEFORE UPDATE ON alert FOR EACH ROW
  WHEN (NEW.response_due_on IS NOT NULL OR NEW.claim_pending OR OLD.follow_up_worker IS NOT NULL)
  EXECUTE FUNCTION keep_follow_up_worker();
