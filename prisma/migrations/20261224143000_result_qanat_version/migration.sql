-- Results stored before this column are all from the first version.
ALTER TABLE "RunResult" ADD COLUMN "qanatVersion" TEXT NOT NULL DEFAULT '0.1.0';
ALTER TABLE "RunResult" ALTER COLUMN "qanatVersion" DROP DEFAULT;
