-- CreateEnum
CREATE TYPE "SeriesOrigin" AS ENUM ('observed', 'derived', 'synthetic');

-- AlterTable
ALTER TABLE "Import" ADD COLUMN     "attempt" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "error" JSONB,
ADD COLUMN     "outcome" JSONB,
ADD COLUMN     "progress" DOUBLE PRECISION NOT NULL DEFAULT 1,
ADD COLUMN     "progressLabel" TEXT,
ADD COLUMN     "separate" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "status" "RunStatus" NOT NULL DEFAULT 'succeeded';

-- AlterTable
ALTER TABLE "Series" ADD COLUMN     "origin" "SeriesOrigin" NOT NULL DEFAULT 'observed';

-- AlterTable
ALTER TABLE "SeriesVersion" ADD COLUMN     "filled" INTEGER[] DEFAULT ARRAY[]::INTEGER[];

-- CreateTable
CREATE TABLE "RunSeries" (
    "runId" UUID NOT NULL,
    "seriesVersionId" UUID NOT NULL,

    CONSTRAINT "RunSeries_pkey" PRIMARY KEY ("runId","seriesVersionId")
);

-- CreateIndex
CREATE INDEX "RunSeries_seriesVersionId_idx" ON "RunSeries"("seriesVersionId");

-- CreateIndex
CREATE INDEX "Import_status_idx" ON "Import"("status");

-- AddForeignKey
ALTER TABLE "RunSeries" ADD CONSTRAINT "RunSeries_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunSeries" ADD CONSTRAINT "RunSeries_seriesVersionId_fkey" FOREIGN KEY ("seriesVersionId") REFERENCES "SeriesVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;
