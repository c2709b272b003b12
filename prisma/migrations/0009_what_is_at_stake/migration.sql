-- AlterTable
ALTER TABLE "alert" ADD COLUMN     "assessed_on" DATE,
ADD COLUMN     "snap_basis" TEXT,
ADD COLUMN     "snap_change" INTEGER,
ADD COLUMN     "snap_expected" INTEGER,
ADD COLUMN     "stake_rank" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "worker_amount" INTEGER;

-- AlterTable
ALTER TABLE "claim" ADD COLUMN     "owed" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "letter" ADD COLUMN     "to_review" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "changed_alert" (
    "id" BIGSERIAL NOT NULL,
    "alert_id" INTEGER NOT NULL,

    CONSTRAINT "changed_alert_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "benefit" (
    "id" SERIAL NOT NULL,
    "case_id" INTEGER NOT NULL,
    "program" "program" NOT NULL,
    "start_on" DATE NOT NULL,
    "end_on" DATE,
    "monthly_amount" INTEGER,
    "income_limit" INTEGER,
    "household_size" INTEGER,
    "shelter" INTEGER,
    "medical_deduction" INTEGER,
    "dependent_care" INTEGER,
    "child_support" INTEGER,
    "elderly_disabled" BOOLEAN,
    "homeless" BOOLEAN,

    CONSTRAINT "benefit_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "benefit_case_id_program_start_on_key" ON "benefit"("case_id", "program", "start_on");

-- CreateIndex
CREATE INDEX "alert_completed_on_closed_case_due_on_id_idx" ON "alert"("completed_on" DESC, "closed_case", "due_on", "id") WHERE (closed_on IS NULL);

-- CreateIndex
CREATE INDEX "alert_stake_rank_due_on_id_idx" ON "alert"("stake_rank" DESC, "due_on", "id") WHERE (closed_on IS NULL);

-- AddForeignKey
ALTER TABLE "benefit" ADD CONSTRAINT "benefit_case_id_fkey" FOREIGN KEY ("case_id") REFERENCES "agency_case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Benefits that are still to be restored are a follow-up too.
CREATE OR REPLACE FUNCTION keep_claim_pending() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE alert
  SET claim_pending = EXISTS (
    SELECT FROM claim WHERE alert_id = alert.id AND established_on IS NULL AND amount + owed > 0)
  WHERE id = coalesce(NEW.alert_id, OLD.alert_id);
  RETURN NULL;
END
$$;

-- Notes the unfinished alerts among those that the trigger's argument selects from the table "touched".
-- It is planned each time, since a statement may touch one row or a million.
CREATE FUNCTION note_changed_alerts() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM touched) THEN
    EXECUTE 'INSERT INTO changed_alert (alert_id) SELECT id FROM alert WHERE closed_on IS NULL AND id IN ('
      || TG_ARGV[0] || ')';
  END IF;
  RETURN NULL;
END
$$;

DO $$
DECLARE
  by_case constant text = 'SELECT alert_id FROM touched JOIN alert_case USING (case_id)';
  by_person constant text = 'SELECT alert_id FROM touched JOIN membership m ON m.person_id = touched.%s
                             JOIN alert_case ON alert_case.case_id = m.case_id';
  watched record;
BEGIN
  FOR watched IN
    SELECT name, unnest(operations) AS operation, alerts FROM (VALUES
      ('alert_event', '{insert}'::text[], 'SELECT alert_id FROM touched'),
      ('policy_version', '{insert}', 'SELECT id FROM alert WHERE closed_on IS NULL'),
      ('agency_case', '{update}', 'SELECT alert_id FROM touched JOIN alert_case ON case_id = touched.id'),
      ('benefit', '{insert,update,delete}', by_case),
      ('membership', '{insert,update,delete}', by_case),
      ('person', '{update}', format(by_person, 'id')),
      ('income', '{insert,update,delete}', format(by_person, 'person_id'))
    ) AS each (name, operations, alerts)
  LOOP
    EXECUTE format(
      'CREATE TRIGGER %I AFTER %s ON %I REFERENCING %s TABLE AS touched
       FOR EACH STATEMENT EXECUTE FUNCTION note_changed_alerts(%L)',
      watched.name || '_' || watched.operation || '_notes_alerts', watched.operation, watched.name,
      CASE watched.operation WHEN 'delete' THEN 'OLD' ELSE 'NEW' END, watched.alerts);
  END LOOP;
END
$$;

-- A person's yearly rise counts once, however many files report it. Its year runs from March to February.
CREATE VIEW counted_result AS
SELECT r.id, r.file_id, r.case_id, r.rule, r.worker, r.office_id, r.programs
FROM cleared_result r JOIN incoming_file f ON f.id = r.file_id
WHERE NOT EXISTS (
  SELECT FROM cleared_result earlier JOIN incoming_file ef ON ef.id = earlier.file_id
  WHERE r.rule = 'cola' AND earlier.rule = 'cola' AND earlier.person_id = r.person_id AND earlier.id < r.id
    AND extract(year FROM ef.received_on + interval '10 months') = extract(year FROM f.received_on + interval '10 months'));

DELETE FROM cleared_count WHERE rule = 'cola';
INSERT INTO cleared_count (file_id, rule, worker, office_id, programs, results)
SELECT file_id, rule, worker, office_id, programs, count(*) FROM counted_result WHERE rule = 'cola'
GROUP BY file_id, rule, worker, office_id, programs;
