-- AlterTable
ALTER TABLE "alert" ADD COLUMN     "next_step" TEXT,
ADD COLUMN     "reopened_on" DATE,
ADD COLUMN     "team_queue_id" INTEGER;

-- CreateTable
CREATE TABLE "team_queue" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "sources" TEXT[],
    "kinds" TEXT[],
    "members" TEXT[],

    CONSTRAINT "team_queue_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "case_call" (
    "id" SERIAL NOT NULL,
    "case_id" INTEGER NOT NULL,
    "called_on" DATE NOT NULL,
    "noted_by" TEXT NOT NULL,
    "sealed_note" BYTEA NOT NULL,

    CONSTRAINT "case_call_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "team_queue_name_key" ON "team_queue"("name");

-- CreateIndex
CREATE INDEX "case_call_case_id_idx" ON "case_call"("case_id");

-- CreateIndex
CREATE INDEX "agency_case_next_review_idx" ON "agency_case"("next_review");

-- CreateIndex
CREATE INDEX "alert_team_queue_id_idx" ON "alert"("team_queue_id") WHERE (team_queue_id IS NOT NULL);

-- AddForeignKey
ALTER TABLE "alert" ADD CONSTRAINT "alert_team_queue_id_fkey" FOREIGN KEY ("team_queue_id") REFERENCES "team_queue"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "case_call" ADD CONSTRAINT "case_call_case_id_fkey" FOREIGN KEY ("case_id") REFERENCES "agency_case"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

UPDATE alert SET reopened_on = last.day
FROM (SELECT alert_id, max(happened_on) AS day FROM alert_event WHERE type = 'reopened' GROUP BY alert_id) AS last
WHERE alert.id = last.alert_id AND alert.closed_on IS NULL;

INSERT INTO changed_alert (alert_id) SELECT id FROM alert WHERE closed_on IS NULL;

-- An alert's next step depends on its letters, which can change with no event of its own.
CREATE FUNCTION note_alerts_of_letter() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO changed_alert (alert_id)
  SELECT id FROM alert WHERE closed_on IS NULL AND id = ANY(NEW.alert_ids || OLD.alert_ids);
  RETURN NULL;
END
$$;

CREATE TRIGGER letter_notes_alerts AFTER INSERT OR UPDATE OF status, alert_ids ON letter
FOR EACH ROW EXECUTE FUNCTION note_alerts_of_letter();

-- It also depends on the other alerts of its household.
DROP TRIGGER alert_event_insert_notes_alerts ON alert_event;
CREATE TRIGGER alert_event_insert_notes_alerts AFTER INSERT ON alert_event REFERENCING NEW TABLE AS touched
FOR EACH STATEMENT EXECUTE FUNCTION note_changed_alerts(
  'SELECT alert_id FROM touched UNION
   SELECT alert_id FROM alert_case WHERE case_id IN (SELECT case_id FROM touched JOIN alert_case USING (alert_id))');
