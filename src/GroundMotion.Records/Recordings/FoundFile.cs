namespace GroundMotion.Records;

/// <summary>A file of acceleration, and what its header says of each component.</summary>
internal sealed record FoundFile(RecordSource Source, RecordMetadata[] Components);
