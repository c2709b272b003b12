-- AlterTable
ALTER TABLE "agency_case" ADD COLUMN     "added_by_file" INTEGER,
ADD COLUMN     "certified_on" DATE,
ADD COLUMN     "phone" TEXT,
ADD COLUMN     "sort_key" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "alert" ADD COLUMN     "assigned_by_hand" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "case_state" TEXT NOT NULL DEFAULT 'active',
ADD COLUMN     "moved_to_case_id" INTEGER,
ADD COLUMN     "outdated_by" TEXT;

-- AlterTable
ALTER TABLE "exchange_record" ADD COLUMN     "former_ssn_hash" BYTEA;

-- AlterTable
ALTER TABLE "feed" ADD COLUMN     "options" JSONB NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "incoming_file" ADD COLUMN     "changes" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "options" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "undoable" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "warnings" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "membership" ADD COLUMN     "rows_digest" BYTEA,
ADD COLUMN     "spells" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "person" ADD COLUMN     "added_by_file" INTEGER,
ALTER COLUMN "external_id" SET DATA TYPE VARCHAR(64);

-- AlterTable
ALTER TABLE "recheck" ADD COLUMN     "updates_only" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "tax_record" ADD COLUMN     "former_ssn_hash" BYTEA;

-- CreateTable
CREATE TABLE "person_alias" (
    "external_id" VARCHAR(64) NOT NULL,
    "person_id" INTEGER NOT NULL,
    "merged" BOOLEAN NOT NULL,
    "merged_person_id" INTEGER,
    "added_by_file" INTEGER,

    CONSTRAINT "person_alias_pkey" PRIMARY KEY ("external_id")
);

-- CreateTable
CREATE TABLE "replaced_row" (
    "id" BIGSERIAL NOT NULL,
    "file_id" INTEGER NOT NULL,
    "table_name" TEXT NOT NULL,
    "owner_id" INTEGER NOT NULL,
    "before" JSONB,
    "sealed_ssn" BYTEA,
    "sealed_claim_number" BYTEA,
    "sealed_alien_number" BYTEA,
    "sealed_payer_id" BYTEA,
    "after_digest" TEXT,

    CONSTRAINT "replaced_row_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "pending_upgrade" (
    "name" TEXT NOT NULL,

    CONSTRAINT "pending_upgrade_pkey" PRIMARY KEY ("name")
);

-- CreateIndex
CREATE UNIQUE INDEX "person_alias_merged_person_id_key" ON "person_alias"("merged_person_id");

-- CreateIndex
CREATE INDEX "person_alias_person_id_idx" ON "person_alias"("person_id");

-- CreateIndex
CREATE INDEX "replaced_row_file_id_table_name_owner_id_idx" ON "replaced_row"("file_id", "table_name", "owner_id");

-- CreateIndex
CREATE INDEX "agency_case_sort_key_idx" ON "agency_case"("sort_key");

-- CreateIndex
CREATE INDEX "tax_cleared_result_case_id_idx" ON "tax_cleared_result"("case_id");

-- CreateIndex
CREATE INDEX "tax_cleared_result_person_id_idx" ON "tax_cleared_result"("person_id");

-- AddForeignKey
ALTER TABLE "person_alias" ADD CONSTRAINT "person_alias_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "person"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What the Prisma schema cannot say.

ALTER TABLE membership DROP CONSTRAINT membership_status_is_known;
ALTER TABLE membership ADD CONSTRAINT membership_status_is_known
  CHECK (status IN ('active', 'pending', 'spend-down', 'suspended', 'ineligible', 'closed'));

-- A spreadsheet drops the leading zeros of an id.
CREATE INDEX person_id_without_zeros_idx ON person (ltrim(external_id, '0'));

-- The person whom an id means: their own, an alias, or the stand-in that SSA gets for a long one.
CREATE FUNCTION person_named(given text) RETURNS int LANGUAGE sql STABLE AS $$
  SELECT coalesce(
    (SELECT person_id FROM person_alias WHERE external_id = given),
    (SELECT id FROM person WHERE external_id = given),
    (SELECT coalesce(alias.person_id, person.id)
     FROM person LEFT JOIN person_alias alias ON alias.merged_person_id = person.id
     WHERE person.id = substring(given FROM '^ZZ(0[0-9]{9})$')::int))
$$;

-- Pads each run of digits to twenty. The number itself breaks the tie between 012 and 12.
CREATE FUNCTION case_sort_key(number text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN length(number) <= 20 AND translate(number, '0123456789', '') = ''
    THEN lpad(number, 20, '0')
    ELSE regexp_replace(regexp_replace(lower(number), '([0-9]+)', repeat('0', 20) || '\1', 'g'),
                        '0*([0-9]{20,})', '\1', 'g')
    END || ' ' || number
$$;

CREATE FUNCTION keep_case_sort_key() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.sort_key = case_sort_key(NEW.number);
  RETURN NEW;
END
$$;

CREATE TRIGGER case_keeps_sort_key
  BEFORE INSERT OR UPDATE OF number ON agency_case
  FOR EACH ROW EXECUTE FUNCTION keep_case_sort_key();

-- What version 0.1 stored.

UPDATE agency_case SET sort_key = case_sort_key(number);

UPDATE membership SET spells = to_jsonb(ARRAY(
  SELECT jsonb_build_object('program', program, 'status', status, 'start', aid_start, 'end', aid_end)
  FROM unnest(programs) AS program ORDER BY program));

UPDATE alert SET assigned_by_hand = true
WHERE (SELECT actor IS NOT NULL FROM alert_event WHERE alert_id = alert.id AND type = 'assigned'
       ORDER BY id DESC LIMIT 1);

INSERT INTO pending_upgrade (name)
SELECT unnest('{placeholder-ssns,follow-people}'::text[]) WHERE EXISTS (SELECT FROM person);
