<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <Optimize>true</Optimize>
    <!-- Copies the packages that the plug-in needs into its output folder. -->
    <EnableDynamicLoading>true</EnableDynamicLoading>
    <!-- Keeps the Git commit out of the DLL, so that a run still resumes after a commit and a rebuild. -->
    <EnableSourceControlManagerQueries>false</EnableSourceControlManagerQueries>
    <!-- The files in lib may be precompiled for one processor. That does not matter, since they are only compiled against. -->
    <ResolveAssemblyWarnOrErrorOnTargetArchitectureMismatch>None</ResolveAssemblyWarnOrErrorOnTargetArchitectureMismatch>
  </PropertyGroup>
  <ItemGroup>
    <!-- Copies from the tool that wrote this project. A run uses the tool's own, which may be newer. -->
    <Reference Include="lib/NftLinkSim.Abstractions.dll" Private="false" />
    <Reference Include="lib/NftLinkSim.Stages.dll" Private="false" />
    <Reference Include="lib/NftLinkSim.Transforms.dll" Private="false" />
  </ItemGroup>
</Project>
