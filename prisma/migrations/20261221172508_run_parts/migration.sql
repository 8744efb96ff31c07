-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "isLong" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "RunPart" (
    "runId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "task" TEXT NOT NULL,
    "inputs" BYTEA NOT NULL,
    "outcome" BYTEA,
    "starts" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "RunPart_pkey" PRIMARY KEY ("runId","key")
);

-- AddForeignKey
ALTER TABLE "RunPart" ADD CONSTRAINT "RunPart_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;
