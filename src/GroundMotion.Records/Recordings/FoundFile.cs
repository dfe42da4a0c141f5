namespace GroundMotion.Records;

/// <summary>A file of acceleration, and what its header says of each component.</summary>
/// <param name="Source">Where the file is.</param>
/// <param name="Components">What is known of each component.</param>
/// <param name="Fingerprint">A text that only the file's exact copies share.</param>
internal sealed record FoundFile(RecordSource Source, RecordMetadata[] Components, string Fingerprint);
