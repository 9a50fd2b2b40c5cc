<Project Sdk="Microsoft.NET.Sdk">
  <!-- InstallTest builds this outside the checkout, around the C# sample in docs/install.md. -->
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <UseAppHost>false</UseAppHost>
    <NuGetAudit>false</NuGetAudit>
    <DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="InfoEstimation.Engine" Version="*" />
  </ItemGroup>
</Project>
