<?xml version="1.0" encoding="UTF-8"?>
<!-- "hausstil serve" and "hausstil install" write a copy with your port and token. Load that one. -->
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>7c1f5b0e-3a64-4d2b-9e57-b8a41c6d02f3</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Hausstil</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Hausstil"/>
  <Description DefaultValue="Makes house-style corrections as tracked changes.">
    <Override Locale="de-DE" Value="Korrigiert nach Hausstil, als nachverfolgte Änderungen."/>
    <Override Locale="de-CH" Value="Korrigiert nach Hausstil, als nachverfolgte Änderungen."/>
    <Override Locale="fr-FR" Value="Corrige selon votre style maison, en modifications suivies."/>
    <Override Locale="fr-CH" Value="Corrige selon votre style maison, en modifications suivies."/>
    <Override Locale="it-IT" Value="Corregge secondo lo stile redazionale, con revisioni."/>
    <Override Locale="it-CH" Value="Corregge secondo lo stile redazionale, con revisioni."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:8747/icons/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:8747/icons/icon-64.png"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <!-- Tracking needs 1.4. The pane asks for it itself, so that an older Word gets an explanation. -->
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:8747/taskpane.html?token=TOKEN"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides"
                    xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Document">
        <DesktopFormFactor>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Hausstil.Group">
                <Label resid="Name"/>
                <Icon>
                  <bt:Image size="16" resid="Icon16"/>
                  <bt:Image size="32" resid="Icon32"/>
                  <bt:Image size="80" resid="Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="Hausstil.Open">
                  <Label resid="Name"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon16"/>
                    <bt:Image size="32" resid="Icon32"/>
                    <bt:Image size="80" resid="Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Hausstil.Pane</TaskpaneId>
                    <SourceLocation resid="Pane"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon16" DefaultValue="https://localhost:8747/icons/icon-16.png"/>
        <bt:Image id="Icon32" DefaultValue="https://localhost:8747/icons/icon-32.png"/>
        <bt:Image id="Icon80" DefaultValue="https://localhost:8747/icons/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane" DefaultValue="https://localhost:8747/taskpane.html?token=TOKEN"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Name" DefaultValue="Hausstil"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Tip" DefaultValue="Check this document against your house style.">
          <bt:Override Locale="de-DE" Value="Dieses Dokument nach Ihrem Hausstil prüfen."/>
          <bt:Override Locale="de-CH" Value="Dieses Dokument nach Ihrem Hausstil prüfen."/>
          <bt:Override Locale="fr-FR" Value="Vérifier ce document selon votre style maison."/>
          <bt:Override Locale="fr-CH" Value="Vérifier ce document selon votre style maison."/>
          <bt:Override Locale="it-IT" Value="Controlla questo documento secondo lo stile redazionale."/>
          <bt:Override Locale="it-CH" Value="Controlla questo documento secondo lo stile redazionale."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
